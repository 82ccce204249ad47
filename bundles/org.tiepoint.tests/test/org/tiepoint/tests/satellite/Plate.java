package org.tiepoint.tests.satellite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Printed;

/** A plate for a test: hour angles and declinations in turn, and their covariance. */
record Plate(String event, String station, double[] angles, Covariance covariance) {
  static final double ARCSEC = Math.toRadians(1 / 3600.0);

  /** Hour angle and declination of a line. */
  static double[] direction(Xyz line) {
    return new double[] {Math.atan2(-line.y(), line.x()), Math.asin(line.z() / line.norm())};
  }

  /** A printed correlation matrix. */
  static Covariance correlations(String source, String station) {
    List<Printed> rows =
        Printed.reilly("plate-correlations-published", "source", source, "station", station);
    return Covariance.of(rows.size(), (i, j) -> rows.get(i).number(rows.get(j).text("row")));
  }

  /** The plates of the synthetic network, which all have the correlations of table 3.2. */
  static List<Plate> synthetic() {
    Covariance correlations = correlations("Table 3.2", "2");
    List<Printed> rows = Printed.reilly("sim-directions-input");
    List<Plate> plates = new ArrayList<>();
    for (int first = 0; first < rows.size(); first += 7) {
      double[] angles =
          rows.subList(first, first + 7).stream()
              .flatMapToDouble(
                  row ->
                      DoubleStream.of(row.number("hour_angle_rad"), row.number("declination_rad")))
              .toArray();
      IntToDoubleFunction sigma = i -> 0.3 * ARCSEC / (i % 2 == 0 ? Math.cos(angles[i + 1]) : 1);
      plates.add(
          new Plate(
              rows.get(first).text("event"),
              rows.get(first).text("station"),
              angles,
              Covariance.of(
                  14,
                  (i, j) ->
                      correlations.get(i, j) * sigma.applyAsDouble(i) * sigma.applyAsDouble(j))));
    }
    return plates;
  }

  /** The start coordinates of the stations of these plates, and the plates, in the language. */
  static String network(List<Plate> plates) {
    Map<String, Xyz> start = Printed.positions(Printed.reilly("approx-cartesian-published"));
    start.keySet().retainAll(plates.stream().map(Plate::station).toList());
    return Printed.ON_BC4
        + Printed.points(start)
        + plates.stream().map(Plate::text).collect(Collectors.joining());
  }

  Plate with(Covariance other) {
    return new Plate(event, station, angles, other);
  }

  String text() {
    StringBuilder text =
        new StringBuilder("satelliteDirections %s event = %s {\n".formatted(station, event));
    for (int i = 0; i < angles.length; i += 2) {
      text.append(" : %s %s rad image = %d\n".formatted(angles[i], angles[i + 1], i / 2 + 1));
    }
    return text + " covariance = lower " + Arrays.toString(covariance.toTriangle()) + " rad2\n}\n";
  }
}
