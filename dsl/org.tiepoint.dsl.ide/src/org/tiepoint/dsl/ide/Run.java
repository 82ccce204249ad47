package org.tiepoint.dsl.ide;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Result;

/** A result, with the files as they were when it was computed. */
public final class Run {
  private final Path outermost;
  private final Result outcome;
  private final Map<Path, Object> versions;
  private final Documents documents;
  private final Map<String, Path> files = new ConcurrentHashMap<>();

  Run(Path root, Result result, Map<Path, Object> versions, Documents documents) {
    outermost = root;
    outcome = result;
    this.versions = versions;
    this.documents = documents;
  }

  /** The file that was adjusted. */
  public Path root() {
    return outermost;
  }

  public Result result() {
    return outcome;
  }

  /** Whether one of its files has changed since. */
  public boolean isStale() {
    return versions.entrySet().stream()
        .anyMatch(each -> !each.getValue().equals(documents.version(each.getKey())));
  }

  /** The observations on a line. */
  Stream<ObservationResult> observations(Span span) {
    return outcome.observations().stream()
        .filter(
            each ->
                each.source().line() == span.line() + 1
                    && files
                        .computeIfAbsent(each.source().file(), name -> Span.real(Path.of(name)))
                        .equals(span.file()));
  }

  /** The edit that switches an observation off, if its line is still as it was. */
  public Edit switchOff(ObservationResult observation) {
    Span place = Span.of(observation.source());
    if (!(versions.get(place.file()) instanceof String then)) {
      throw new InputException(
          observation.source(),
          "only an observation in a .tie file can be switched off here; import the file first");
    }
    Script now = documents.script(place.file(), Progress.NONE);
    List<String> before = List.of(then.split("\r\n|\r|\n", -1));
    if (before.size() != now.lines().size()
        || !before.get(place.line()).equals(now.lines().get(place.line()))) {
      throw new InputException(
          observation.source(), "the line has changed or moved; adjust again first");
    }
    Span first =
        now.words(place.line()).stream()
            .filter(word -> ":".equals(word.text()))
            .map(word -> word.clause().words().get(0))
            .filter(word -> !"off".equals(word.text()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        observation.source(), "this line holds no observation that is switched on"))
            .span();
    return new Edit(new Span(first.file(), first.line(), first.start(), first.start()), "off ");
  }

  /** The adjusted point at a place, or else the observation on its line. */
  public Optional<Object> itemAt(Span place) {
    Script script = documents.script(place.file(), Progress.NONE);
    Optional<Word> point =
        script
            .wordAt(place.line(), place.start())
            .filter(Word::isPoint)
            .or(
                () ->
                    script.words(place.line()).stream()
                        .filter(word -> word.role() == Word.Role.DECLARED_POINT)
                        .findFirst());
    Optional<Object> observation = observations(place).findFirst().map(Object.class::cast);
    return point
        .<Object>flatMap(
            word ->
                outcome.points().stream()
                    .filter(each -> each.id().equals(word.name()))
                    .min(
                        Comparator.comparing(
                            each -> !each.network().equals(word.clause().network()))))
        .or(() -> observation);
  }
}
