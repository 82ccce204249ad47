package org.tiepoint.formats.proj;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.result.TransformationResult;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/** A transformation of the form offset + M r, with M given by rows. */
record Affine(Xyz offset, List<Xyz> rows) {
  /** The most by which an exported transformation may differ from the estimated one, in metres. */
  private static final double TOLERANCE = 1e-5;

  /** Takes the probe away from the stations, where a bent transformation could still look flat. */
  private static final Xyz ASIDE = new Xyz(7e3, 11e3, 13e3);

  /** Finds the form by probing the transformation, so it needs to know no model. */
  static Affine of(TransformationResult transformation, Solution solution) {
    State frozen = frozen(solution);
    Station first = transformation.commonPoints().get(0).source();
    Vector image = transformation.function().apply(first, Vector.variables(first.start()), frozen);
    List<Xyz> rows =
        image.components().stream()
            .map(row -> new Xyz(row.derivative(0), row.derivative(1), row.derivative(2)))
            .toList();
    Affine affine =
        new Affine(image.value().minus(new Affine(Xyz.ZERO, rows).apply(first.start())), rows);
    for (Station point : transformation.source().stations()) {
      for (Xyz probe : List.of(point.start(), point.start().plus(ASIDE))) {
        Xyz exact = transformation.function().apply(point, Vector.of(probe), frozen).value();
        if (!(exact.minus(affine.apply(probe)).norm() <= TOLERANCE)) {
          throw new InputException(
              Source.NONE,
              ("PROJ cannot express this %s transformation: no one affine rule serves all of network %s, as point %s"
                      + " shows. Use the transformed coordinates of the result, or a model without zones or bending")
                  .formatted(transformation.model(), transformation.source().name(), point.name()));
        }
      }
    }
    return affine;
  }

  /** A step of a pipeline: helmert where M is a scaled rotation, otherwise affine. */
  String step(boolean positionVector) {
    double factor = Math.cbrt(rows.get(0).cross(rows.get(1)).dot(rows.get(2)));
    List<Xyz> rotation = rows.stream().map(row -> row.times(1 / factor)).toList();
    if (factor <= 0 || !orthonormal(rotation)) {
      StringBuilder step = new StringBuilder("+proj=affine").append(terms("%soff", offset, 6));
      for (int i = 0; i < 9; i++) {
        step.append(term("s" + (i / 3 + 1) + (i % 3 + 1), rows.get(i / 3).get(i % 3), 15));
      }
      return step.toString();
    }
    // PROJ's exact matrix is R3 R2 R1 for coordinate_frame, and its transpose for position_vector.
    Xyz angles = Rotations.angles(positionVector ? rotation : transpose(rotation)).times(-1);
    return "+proj=helmert"
        + terms("%s", offset, 6)
        + terms("r%s", angles.times(Unit.of("arcsec").fromSi(1)), 9)
        + term("s", Unit.of("ppm").fromSi(factor - 1), 8)
        + " +exact +convention="
        + (positionVector ? "position_vector" : "coordinate_frame");
  }

  private Xyz apply(Xyz point) {
    return offset.plus(Xyz.of(rows.stream().mapToDouble(point::dot).toArray()));
  }

  private static boolean orthonormal(List<Xyz> rows) {
    return IntStream.range(0, 9)
        .allMatch(
            i -> Math.abs(rows.get(i / 3).dot(rows.get(i % 3)) - (i / 3 == i % 3 ? 1 : 0)) < 1e-12);
  }

  private static List<Xyz> transpose(List<Xyz> rows) {
    return Xyz.AXES.stream().map(new Affine(Xyz.ZERO, rows)::apply).toList();
  }

  private static String terms(String pattern, Xyz values, int decimals) {
    return IntStream.range(0, 3)
        .mapToObj(i -> term(pattern.formatted("xyz".charAt(i)), values.get(i), decimals))
        .collect(Collectors.joining());
  }

  static String term(String name, double value, int decimals) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return " +" + name + "=" + rounded.stripTrailingZeros().toPlainString();
  }

  /** The adjusted values as constants, which leaves the derivatives to the position. */
  private static State frozen(Solution solution) {
    return new State() {
      @Override
      public Vector of(Station station) {
        return Vector.of(solution.of(station).value());
      }

      @Override
      public Real of(Parameter parameter) {
        return Real.of(solution.of(parameter).value());
      }
    };
  }
}
