package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Product;
import org.tiepoint.tests.Runs;

/** Past a limit the product refuses with the cause, in a small heap, and writes nothing. */
@Tag("product")
class LimitsTest {
  @TempDir Path folder;

  private Outcome capped(Object... args) throws IOException {
    ProcessBuilder command = Product.command(Product.HOME.resolve("bin/tiepoint"), folder, args);
    command
        .environment()
        .put(
            "TIEPOINT_JAVA_OPTS",
            "-Xmx256m -XX:TieredStopAtLevel=1 -Duser.language=tr -Duser.country=TR");
    return new Product(command).finish();
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void everyLimitIsNamed() throws IOException {
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
      huge.setLength(5L << 30);
    }
    write("line.tie", "point " + "A".repeat(2_000_000));
    write("cell.csv", "id,x,y\n\"" + "A".repeat(2_000_000));
    write("braces.tie", "group {\n".repeat(100));
    write("circle.tie", "include \"circle.tie\"");
    write("text.gkf", "<gama-local><network><description>" + "A".repeat(33_000_000));
    write("deep.gkf", "<gama-local><network><description>" + "<a>".repeat(100_000));
    write("secret.txt", "the secret");
    write(
        "entity.gkf",
        "<!DOCTYPE g [<!ENTITY e SYSTEM 'secret.txt'>]>\n<gama-local><network><description>&e;</description></network></gama-local>");
    write("cluster.msr", "!#=DNA 3.01 MSR\n" + "X %-20s%-20s%-20s\n".formatted("A", "B", 90_000));
    Outcome outcome =
        capped(
                "adjust",
                "huge.csv",
                "line.tie",
                "cell.csv",
                "braces.tie",
                "circle.tie",
                "text.gkf",
                "deep.gkf",
                "entity.gkf",
                "cluster.msr",
                "--json",
                "out.json")
            .assertStatus(
                1,
                "larger than 4 GiB",
                "line.tie:1: error: the line has more than a million",
                "cell.csv:2",
                "nested more than 16",
                "circle.tie -> circle.tie",
                "32 million characters",
                "nested more than 50",
                "entity.gkf:2",
                "3000");
    assertFalse(outcome.toString().contains("the secret"));
    assertFalse(Files.exists(folder.resolve("out.json")));
  }

  @Test
  void aJobThatCannotFitIsRefusedWithItsNeed() throws IOException {
    write(
        "long.tie",
        IntStream.range(1, 9000)
            .mapToObj(i -> "point P%d\nheightDifference P0 P%1$d : 1 m\n".formatted(i))
            .collect(Collectors.joining("", "sigma = 1 mm\npoint P0 z = 0 m\nfix P0\n", "")));
    capped("adjust", "long.tie", "--solver", "dense")
        .assertStatus(1, "the solver needs", "TIEPOINT_JAVA_OPTS=-Xmx");
  }

  @Test
  void theLocaleChangesNoOutput() throws IOException {
    Path example = Places.example("hybrid.tie");
    assertEquals(
        Product.run(folder, "adjust", example, "--html", "a.html", "--export", "csv=a.csv").out(),
        capped("adjust", example, "--html", "b.html", "--export", "csv=b.csv")
            .assertStatus(0)
            .out());
    assertEquals(-1, Files.mismatch(folder.resolve("a.html"), folder.resolve("b.html")));
    assertEquals(-1, Files.mismatch(folder.resolve("a.csv"), folder.resolve("b.csv")));
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheEarlierOutput() throws IOException {
    write("out.json", "earlier");
    Runs.assertRefused(
        () ->
            Runs.TIEPOINT.write(
                folder.resolve("out.json"),
                List.of(),
                stream -> {
                  stream.write(new byte[1 << 20]);
                  throw new IOException("No space left on device");
                }),
        "cannot write it");
    assertEquals("earlier", Files.readString(folder.resolve("out.json")));
    assertArrayEquals(new String[] {"out.json"}, folder.toFile().list());
  }
}
