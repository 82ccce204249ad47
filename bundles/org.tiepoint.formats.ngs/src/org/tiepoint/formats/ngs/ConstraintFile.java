package org.tiepoint.formats.ngs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.FixedLine;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.LineReader;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Reads the constraints and the variance factors of an A-file. */
public final class ConstraintFile implements Importer {
  /** Options of ADJUST's iteration and listing. */
  private static final Set<String> HARMLESS = Set.of("II", "MM", "PP", "NL", "BB", "QQ");

  /** In centimetres: what ADJUST takes where a constraint has no sigma. */
  private static final double TIGHT = 0.01;

  @Override
  public Match recognise(Input input) {
    List<String> lines =
        input.head().lines().filter(line -> !line.isBlank() && !line.startsWith("**")).toList();
    return lines.stream().anyMatch(line -> line.matches("CC {4,}\\d+ .*"))
            && lines.stream().allMatch(line -> line.matches("[A-Z]{2}.*"))
        ? Match.LIKELY
        : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    Network network = context.network();
    try (LineReader lines = new LineReader(input, "*")) {
      lines.forEach(
          line -> {
            String code = line.text(1, 2);
            if ("CC".equals(code)) {
              constrain(line, network);
            } else if ("VS".equals(code)) {
              double horizontal = line.number(3, 10, "the horizontal factor");
              Xyz factors =
                  new Xyz(horizontal, horizontal, line.number(11, 18, "the factor for up"));
              context.afterwards(() -> scale(network, factors, line.source()));
            } else if (line.text().startsWith("VVHU")) {
              context
                  .project()
                  .getSettings()
                  .add(Elements.setting(line.source(), "varianceComponents", "[type, vertical]"));
            } else if (!HARMLESS.contains(code) && !line.text().startsWith("DD3")) {
              throw line.fault(
                  "the record '"
                      + line.text(1, 4)
                      + "' cannot be read; those that can are CC, VS, VVHU and DD3");
            }
          },
          line -> false,
          context.diagnostics());
    }
  }

  private static void constrain(FixedLine line, Network network) {
    double latitude = Fields.angle(line, 45, 56, "NS");
    double[] values = {
      latitude, Fields.angle(line, 57, 69, "EW"), Fields.implied(line, 70, 76, 3, "the height")
    };
    if (Double.isNaN(latitude) != Double.isNaN(values[1])
        || Double.isNaN(latitude) && Double.isNaN(values[2])) {
      throw line.fault("a constraint needs a latitude and a longitude, a height, or all three");
    }
    List<String> types =
        List.of(
            "latitude",
            "longitude",
            line.at(77) == 'E' ? "ellipsoidalHeight" : "orthometricHeight");
    double[] metres = {
      Ellipsoid.GRS80.meridianRadius(latitude),
      Ellipsoid.GRS80.primeVerticalRadius(latitude) * Math.cos(latitude),
      1
    };
    for (int i = 0; i < 3; i++) {
      if (!Double.isNaN(values[i])) {
        double centimetres = Fields.implied(line, 15 + 6 * i, 20 + 6 * i, 2, "a sigma");
        Elements.measurement(
                network, line.source(), types.get(i), List.of(Fields.station(line, 11)), values[i])
            .setCovariance(
                Covariance.ofSigmas(
                        (Double.isNaN(centimetres) ? TIGHT : centimetres) / 100 / metres[i])
                    .toTriangle());
      }
    }
  }

  /** Each vector is scaled in the horizon of its middle. */
  private static void scale(Network network, Xyz factors, Source place) {
    Map<String, Xyz> positions = new HashMap<>();
    network.getPoints().stream()
        .filter(
            point ->
                point.getForm() == CoordinateForm.GEODETIC
                    && point.getCoordinates() != null
                    && !Double.isNaN(point.getCoordinates()[0]))
        .forEach(
            point ->
                positions.put(
                    point.getName(),
                    Ellipsoid.GRS80.cartesian(
                        new Geodetic(point.getCoordinates()[0], point.getCoordinates()[1], 0))));
    Map<Group, List<Xyz>> rows = new LinkedHashMap<>();
    for (Measurement vector : network.getMeasurements()) {
      if ("vector".equals(vector.getType())) {
        if (vector.getGroup() == null
            || vector.getGroup().getCovariance() == null
            || !positions.keySet().containsAll(List.of(vector.getPoints()))) {
          throw new InputException(
              place,
              "these factors need all the vectors from a G-file, and their stations from a B-file; see "
                  + Source.of(vector));
        }
        Xyz middle =
            positions
                .get(vector.getPoints()[0])
                .plus(positions.get(vector.getPoints()[1]))
                .times(0.5);
        rows.computeIfAbsent(vector.getGroup(), group -> new ArrayList<>())
            .addAll(Covariance.stretching(Ellipsoid.GRS80.geodetic(middle).horizon(), factors));
      }
    }
    rows.forEach(
        (group, own) ->
            group.setCovariance(
                Covariance.ofTriangle(group.getCovariance()).mapped(own).toTriangle()));
  }
}
