package org.tiepoint.tests.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;
import org.tiepoint.geodesy.Xyz;

/** Reads the result files of gama-local and gama-g3. */
final class GamaResults {
  private static final List<String> AXES = List.of("x", "y", "z");

  private GamaResults() {}

  static Expected local(Path file) {
    XmlElement root = read(file);
    XmlElement summary = root.requireChild("network-processing-summary");
    XmlElement equations = summary.requireChild("project-equations");
    XmlElement deviation = summary.requireChild("standard-deviation");
    double prior = number(deviation, "apriori");
    double scale = number(deviation, deviation.requireChild("used").text()) / prior;
    XmlElement coordinates = root.requireChild("coordinates");
    XmlElement matrix = coordinates.requireChild("cov-mat");
    List<XmlElement> entries = matrix.children("flt");
    Map<String, Expected.Place> points = new LinkedHashMap<>();
    double band = number(matrix, "band");
    double dim = number(matrix, "dim");
    int row = 0;
    int diagonal = 0;
    for (XmlElement point : coordinates.requireChild("adjusted").children("point")) {
      double[] position = {Double.NaN, Double.NaN, Double.NaN};
      double[] sigmas = position.clone();
      for (XmlElement child : point.children()) {
        int axis = AXES.indexOf(child.name().toLowerCase(Locale.ROOT));
        if (axis >= 0) {
          position[axis] = child.number();
          // Scaled by a variance factor of zero, the covariances say nothing.
          sigmas[axis] =
              scale < 1e-6
                  ? Double.NaN
                  : Math.sqrt(Math.abs(entries.get(diagonal).number())) / scale / 1000;
          diagonal += (int) Math.min(band + 1, dim - row);
          row++;
        }
      }
      points.put(
          point.requireChild("id").text(), new Expected.Place(Xyz.of(position), Xyz.of(sigmas)));
    }
    return new Expected(
        (int) number(equations, "degrees-of-freedom"),
        number(equations, "sum-of-squares") / (prior * prior),
        points);
  }

  static Expected g3(Path file) {
    XmlElement root = read(file).requireChild("g3-adjustment-results");
    XmlElement statistics = root.requireChild("adjustment-statistics");
    double prior = number(statistics, "apriori-variance");
    double factor =
        number(statistics, statistics.requireChild("variance-factor-used").text() + "-variance")
            / prior;
    Map<String, Expected.Place> points = new LinkedHashMap<>();
    for (XmlElement point : root.requireChild("adjustment-results").children("point")) {
      if (point.child("x-adjusted").isPresent()) {
        double[] position =
            AXES.stream().mapToDouble(axis -> number(point, axis + "-adjusted")).toArray();
        double[] sigmas =
            AXES.stream()
                .mapToDouble(axis -> Math.sqrt(number(point, "c" + axis + axis) / factor) / 1000)
                .toArray();
        points.put(
            point.requireChild("id").text(), new Expected.Place(Xyz.of(position), Xyz.of(sigmas)));
      }
    }
    return new Expected(
        (int) number(statistics, "redundancy"),
        number(statistics, "sum-of-squares") / prior,
        points);
  }

  /** The vectors that gama-g3 rejected. */
  static List<XmlElement> rejected(Path file) {
    return read(file)
        .requireChild("g3-adjustment-results")
        .requireChild("rejected-observations")
        .children("rejected");
  }

  private static double number(XmlElement element, String child) {
    return element.requireChild(child).number();
  }

  static XmlElement read(Path file) {
    try (XmlReader xml = new XmlReader(new Input(file, StandardCharsets.UTF_8))) {
      return xml.whole(xml.next().orElseThrow());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
