package org.tiepoint.dsl.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.geodesy.Measure;

/**
 * A symmetric matrix as it was written: whole, or one triangle. Which triangle is never guessed:
 * the lengths of the rows tell, or the word {@code lower} or {@code upper}.
 */
record WrittenMatrix(Value value, String side, List<double[]> rows, List<String> units) {
  private static final String LOWER = "lower";
  private static final String UPPER = "upper";
  private static final Pattern ROW_END = Pattern.compile("[\\[\\]\\n;]");
  private static final Pattern SEPARATOR = Pattern.compile("[ ,]+");
  private static final Pattern ONE_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern TWO_COMMAS = Pattern.compile("\\d,[-+\\d]++,[-+\\d]");
  private static final double ASYMMETRY = 1e-9;

  static WrittenMatrix of(Value value) {
    String text = value.written();
    int open = text.indexOf('[');
    int close = text.lastIndexOf(']');
    String side = open < 0 ? "" : text.substring(0, open).strip();
    if (open < 0 || close < open || !List.of("", LOWER, UPPER).contains(side)) {
      throw value.fault("write its numbers in [ ], with nothing before the [ but lower or upper");
    }
    String inside = text.substring(open + 1, close);
    if (!inside.contains(".")
        && inside.strip().matches("(?s).*\\s.*")
        && ONE_COMMA.matcher(inside).find()
        && !TWO_COMMAS.matcher(inside).find()) {
      throw value.fault(
          "its commas may be decimal commas; write decimal points, and a space after each comma");
    }
    List<double[]> rows = new ArrayList<>();
    for (String row : ROW_END.split(inside)) {
      double[] numbers = words(row).mapToDouble(word -> number(word, value)).toArray();
      if (numbers.length > 0) {
        rows.add(numbers);
      }
    }
    return new WrittenMatrix(value, side, rows, words(text.substring(close + 1)).toList());
  }

  /** The matrix of this order, diagonal included. */
  Covariance symmetric(int order) {
    double[] numbers = numbers();
    long triangle = (long) order * (order + 1) / 2;
    if (numbers.length == triangle) {
      return triangle(numbers, order, order <= 2);
    }
    if (numbers.length != (long) order * order || !side.isEmpty()) {
      throw value.fault(
          "it has %s, but %s need %d for a triangle or %d for the whole matrix"
              .formatted(
                  Words.count(numbers.length, "number"),
                  Words.count(order, "value"),
                  triangle,
                  (long) order * order));
    }
    return Covariance.of(
        order,
        (row, column) -> {
          double below = numbers[row * order + column];
          double above = numbers[column * order + row];
          double size =
              Math.sqrt(Math.abs(numbers[row * order + row] * numbers[column * order + column]));
          if (Math.abs(below - above) > ASYMMETRY * size) {
            throw value.fault(
                "it is not symmetric: row %d, column %d has %s, and row %2$d, column %1$d has %4$s"
                    .formatted(row + 1, column + 1, below, above));
          }
          return below;
        });
  }

  /** Correlation coefficients, whose diagonal may be left out. */
  Covariance correlations(int order) {
    if (!units.isEmpty()) {
      throw value.fault("it takes no unit");
    }
    double[] numbers = numbers();
    Covariance matrix;
    if (numbers.length == (long) order * (order - 1) / 2) {
      Covariance beside = triangle(numbers, order - 1, order <= 3);
      matrix =
          Covariance.of(order, (row, column) -> row == column ? 1 : beside.get(row - 1, column));
    } else {
      matrix = symmetric(order);
    }
    for (int row = 0; row < order; row++) {
      for (int column = 0; column <= row; column++) {
        double coefficient = matrix.get(row, column);
        if (row == column ? coefficient != 1 : Math.abs(coefficient) > 1) {
          throw value.fault(
              coefficient
                  + " is out of place: coefficients lie between -1 and 1, with 1 on the diagonal");
        }
      }
    }
    return matrix;
  }

  /**
   * One triangle, by rows.
   *
   * @param either whether both triangles list their numbers in the same order
   */
  private Covariance triangle(double[] numbers, int order, boolean either) {
    String shape =
        hasRows(order, row -> row + 1) ? LOWER : hasRows(order, row -> order - row) ? UPPER : side;
    if (!either && shape.isEmpty()) {
      throw value.fault(
          "say which triangle this is: write lower [...] or upper [...], or put each row on its own line");
    }
    if (!either && !side.isEmpty() && !side.equals(shape)) {
      throw value.fault(
          "it is called " + side + ", but its rows have the lengths of the " + shape + " triangle");
    }
    if (!UPPER.equals(shape)) {
      return Covariance.ofTriangle(numbers);
    }
    return Covariance.of(
        order, (row, column) -> numbers[column * order - column * (column - 1) / 2 + row - column]);
  }

  private boolean hasRows(int order, IntUnaryOperator length) {
    return rows.size() == order
        && IntStream.range(0, order)
            .allMatch(row -> rows.get(row).length == length.applyAsInt(row));
  }

  private double[] numbers() {
    return rows.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  private static Stream<String> words(String text) {
    return SEPARATOR.splitAsStream(text).filter(word -> !word.isEmpty());
  }

  private static double number(String word, Value value) {
    try {
      return Measure.number(word);
    } catch (NumberFormatException e) {
      throw new InputException(
          value.source(),
          value.option() + ": " + e.getMessage() + "; the unit goes after the ]",
          e);
    }
  }
}
