package org.tiepoint.formats.solutions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.FixedLine;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.LineReader;
import org.tiepoint.api.io.NormalsFile;

/**
 * Reads the blocks of a SINEX file that hold its solution. The others describe it, and are passed
 * over.
 */
final class SinexReader {
  private final LineReader lines;
  private final Map<String, SortedMap<Integer, Estimate>> lists = new HashMap<>();
  private final Map<String, Sinex.Matrix> matrices = new HashMap<>();
  private double varianceFactor = 1;

  private SinexReader(LineReader lines) {
    this.lines = lines;
  }

  static Sinex read(Input input) throws IOException {
    // Its descriptive blocks come in any code page; all that is read here is ASCII.
    Input lenient = new Input(input.path(), StandardCharsets.ISO_8859_1);
    try (LineReader lines = new LineReader(lenient, "*")) {
      SinexReader reader = new SinexReader(lines);
      FixedLine header = lines.next(input.at(1));
      if (!header.text().matches("%=SNX [012]\\..*")) {
        throw header.fault("the first line must begin with %=SNX, and a version up to 2");
      }
      for (FixedLine line = reader.next();
          !line.text().startsWith("%ENDSNX");
          line = reader.next()) {
        reader.block(line);
      }
      return new Sinex(input.at(1), reader.lists, reader.matrices, reader.varianceFactor);
    }
  }

  private FixedLine next() throws IOException {
    if (lines.peek().isEmpty()) {
      throw new InputException(lines.place(), "the file ends before %ENDSNX; is it cut short?");
    }
    return lines.next(Source.NONE);
  }

  private void block(FixedLine head) throws IOException {
    if (head.at(1) != '+') {
      throw head.fault("expected a + that begins a block");
    }
    List<String> words = List.of(head.text().substring(1).strip().split(" +"));
    String name = words.get(0).replaceFirst("^SOLUTION/", "");
    Consumer<FixedLine> reader =
        switch (name) {
          case "ESTIMATE", "APRIORI", "NORMAL_EQUATION_VECTOR" -> line -> list(name, line);
          case "MATRIX_ESTIMATE", "MATRIX_APRIORI", "NORMAL_EQUATION_MATRIX" ->
              matrix(name, words, head);
          case "STATISTICS" ->
              line ->
                  varianceFactor =
                      "VARIANCE FACTOR".equals(line.text(2, 31))
                          ? line.number(32, 80, "the variance factor")
                          : varianceFactor;
          default -> line -> {};
        };
    for (FixedLine line = next(); !line.text().startsWith("-" + words.get(0)); line = next()) {
      if (line.text().matches("[+%][A-Z]+[A-Z/].*")) {
        throw head.fault("this block is not closed before line " + line.source().line());
      }
      reader.accept(line);
    }
  }

  private void list(String name, FixedLine line) {
    if (lists
            .computeIfAbsent(name, key -> new TreeMap<>())
            .put(index(line, 1, NormalsFile.MOST_UNKNOWNS), Estimate.of(line))
        != null) {
      throw line.fault("this index occurs twice");
    }
  }

  private Consumer<FixedLine> matrix(String name, List<String> words, FixedLine head) {
    String kind = name.startsWith("NORMAL") ? "INFO" : words.get(words.size() - 1);
    if (words.size() < 2
        || !List.of("L", "U").contains(words.get(1))
        || !List.of("COVA", "CORR", "INFO").contains(kind)) {
      throw head.fault("a matrix needs L or U, and then COVA, CORR or INFO");
    }
    int size =
        lists.values().stream()
            .mapToInt(list -> list.lastKey() + 1)
            .max()
            .orElseThrow(() -> head.fault("the matrix must come after its parameters"));
    double[] triangle = new double[Covariance.index(size, 0)];
    matrices.put(name, new Sinex.Matrix(head.source(), kind, triangle));
    return line -> {
      int row = index(line, 1, size);
      int first = index(line, 7, size);
      for (int i = 0; i < 3; i++) {
        double value = line.number(13 + 22 * i, 34 + 22 * i, "an entry", 0);
        if (value != 0 && first + i >= size) {
          throw line.fault("there is no parameter " + (first + i + 1));
        }
        if (value != 0) {
          triangle[Covariance.index(row, first + i)] = value;
        }
      }
    };
  }

  private static int index(FixedLine line, int column, int size) {
    int index = line.integer(column, column + 5, "an index");
    if (index < 1 || index > size) {
      throw line.fault(column, column + 5, "an index", "it must lie between 1 and " + size);
    }
    return index - 1;
  }
}
