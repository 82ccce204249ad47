package org.tiepoint.observations.gravity;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.FixedLine;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.LineReader;
import org.tiepoint.geodesy.Measure;

/** Reads a static field in the format of the International Centre for Global Earth Models. */
final class IcgemReader {
  /** Orbits take the square of this in every step. */
  static final int MOST_DEGREE = 360;

  private IcgemReader() {}

  static Potential read(Value file) {
    try (LineReader lines =
        new LineReader(new Input(file.path(), StandardCharsets.ISO_8859_1), "")) {
      Map<String, FixedLine> head = new HashMap<>();
      FixedLine line = lines.next(lines.place());
      for (; !line.text().startsWith("end_of_head"); line = lines.next(lines.place())) {
        head.put(words(line)[0], line);
      }
      FixedLine end = line;
      ToDoubleFunction<String> key =
          name ->
              number(
                  Optional.ofNullable(head.get(name))
                      .orElseThrow(() -> end.fault("the header lacks " + name)),
                  1);
      double degree = key.applyAsDouble("max_degree");
      if (degree < 0
          || degree > MOST_DEGREE
          || head.containsKey("norm") && !head.get("norm").text().contains("fully_normalized")) {
        throw end.fault(
            "the field must be fully normalised, and of degree " + MOST_DEGREE + " at most");
      }
      return new Potential(
          key.applyAsDouble("earth_gravity_constant"),
          key.applyAsDouble("radius"),
          coefficients(lines, (int) degree));
    } catch (IOException e) {
      throw new InputException(file.source(), "cannot read the gravity field " + file.path(), e);
    }
  }

  private static double[] coefficients(LineReader lines, int degree) throws IOException {
    double[] coefficients = new double[Harmonics.count(degree)];
    coefficients[0] = 1;
    int highest = 0;
    while (lines.peek().isPresent()) {
      FixedLine line = lines.next(Source.NONE);
      if (!"gfc".equals(words(line)[0])) {
        throw line.fault("only the static coefficients of gfc lines can be read");
      }
      int n = (int) number(line, 1);
      int m = (int) number(line, 2);
      if (m < 0 || m > n || n > degree) {
        throw line.fault(
            "the order must lie between 0 and the degree, and the degree within max_degree");
      }
      coefficients[Harmonics.index(n, m, m > 0)] = number(line, 4);
      coefficients[Harmonics.index(n, m, false)] = number(line, 3);
      highest = Math.max(highest, n);
    }
    if (highest < degree) {
      throw new InputException(
          lines.place(), "the coefficients end before max_degree; is the file cut short?");
    }
    return coefficients;
  }

  private static String[] words(FixedLine line) {
    return line.text().strip().split("\\s+");
  }

  private static double number(FixedLine line, int word) {
    String[] words = words(line);
    try {
      return Measure.number(word < words.length ? words[word].replaceFirst("[dD]", "e") : "");
    } catch (NumberFormatException e) {
      throw new InputException(line.source(), e.getMessage(), e);
    }
  }
}
