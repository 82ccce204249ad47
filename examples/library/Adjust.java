import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;

/** The engine as a plain library. */
final class Adjust {
  private Adjust() {}

  public static void main(String[] args) {
    Diagnostics messages = new Diagnostics();
    Tiepoint tiepoint = Tiepoint.onClassPath(messages);
    Project project = tiepoint.read(List.of(Path.of(args[0])), Map.of(), messages);
    Result result = tiepoint.adjust(project, messages, Progress.NONE);
    messages.all().forEach(System.err::println);
    for (PointResult point : result.points()) {
      System.out.println(point.id() + " " + point.position());
    }
  }
}
