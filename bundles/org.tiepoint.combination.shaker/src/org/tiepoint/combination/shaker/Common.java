package org.tiepoint.combination.shaker;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.PseudoObservation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.Similarity;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/**
 * What Shaker's two models have in common: the preliminary shift, the priors and the final
 * parameters.
 */
final class Common {
  private static final List<String> FINAL = List.of("tx", "ty", "tz", "rx", "ry", "rz", "scale");

  final Unknowns unknowns;

  /**
   * r0, the mean of terrestrial minus satellite coordinates: Shaker's eq. 2.9, with its sign
   * mended.
   */
  final Xyz preliminary;

  private final Combination combination;
  private final Survey source;
  private final Parameters parameters;

  Common(Combination combination, Survey source, Parameters parameters) {
    this.combination = combination;
    this.source = source;
    this.parameters = parameters;
    source.geocentric(combination.source());
    combination.target().geocentric(combination.source());
    unknowns = new Unknowns(combination, source, parameters);
    preliminary =
        Similarity.centroid(
            Similarity.placed(combination, source).stream()
                .map(pair -> pair.target().start().minus(pair.source().start()))
                .toList());
    unknowns.state(
        "preliminaryShift",
        String.format(
            Locale.ROOT,
            "%.4f, %.4f, %.4f m; rotations and scale act on the shifted coordinates. Shaker's dk is -scale, and his dE is -(rx, ry, rz) in the coordinate frame",
            preliminary.x(),
            preliminary.y(),
            preliminary.z()));
  }

  Function<State, Vector> rotations() {
    Function<State, Vector> angles = unknowns.datumRotations(Xyz.ZERO);
    IntStream.range(0, 3)
        .forEach(
            axis ->
                prior(
                    "rotationSigma",
                    Quantity.ANGLE,
                    FINAL.get(3 + axis),
                    angles.andThen(all -> all.components().get(axis))));
    return angles;
  }

  /** The difference from one. */
  Function<State, Real> scale() {
    Function<State, Real> scale = unknowns.number("scale", "ppm", 0);
    prior("scaleSigma", Quantity.RATIO, "scale", scale);
    return scale;
  }

  /**
   * Where stations were kept out of the adjustment: Bursa's parameters, fitted without weights to
   * all of them afterwards.
   */
  void deriveFinal() {
    List<Combination.CommonPoint> all = new ArrayList<>(combination.commonPoints(source));
    combination
        .options()
        .find("exclude")
        .map(Value::names)
        .orElse(List.of())
        .forEach(
            name ->
                source
                    .station(name)
                    .ifPresent(
                        point ->
                            combination
                                .target()
                                .station(name)
                                .ifPresent(
                                    twin -> all.add(new Combination.CommonPoint(point, twin)))));
    if (all.size() == combination.commonPoints(source).size() || all.size() < 3) {
      return;
    }
    double radius = all.get(0).source().start().norm();
    DMatrixRMaj design = new DMatrixRMaj(3 * all.size(), FINAL.size());
    for (int row = 0; row < design.numRows; row++) {
      Xyz position = all.get(row / 3).source().start().times(1 / radius);
      design.set(row, row % 3, 1);
      design.set(row, 6, position.get(row % 3));
      for (int axis = 0; axis < 3; axis++) {
        design.set(row, 3 + axis, position.cross(Xyz.AXES.get(axis)).get(row % 3));
      }
    }
    DMatrixRMaj estimator = new DMatrixRMaj(FINAL.size(), design.numRows);
    CommonOps_DDRM.pinv(design, estimator);
    for (int i = 0; i < FINAL.size(); i++) {
      double[] weights = CommonOps_DDRM.extractRow(estimator, i, null).data;
      double factor = i < 3 ? 1 : (i < 6 ? unknowns.sense() : 1) / radius;
      parameters.derive(
          combination.prefix(source) + "final." + FINAL.get(i),
          i < 3 ? "m" : i < 6 ? "arcsec" : "ppm",
          state ->
              IntStream.range(0, all.size())
                  .mapToObj(
                      k ->
                          state
                              .of(all.get(k).target())
                              .minus(state.of(all.get(k).source()))
                              .dot(new Xyz(weights[3 * k], weights[3 * k + 1], weights[3 * k + 2])))
                  .reduce(Real.ZERO, Real::plus)
                  .times(factor));
    }
  }

  private void prior(
      String option, Quantity quantity, String name, Function<State, Real> function) {
    combination
        .options()
        .find(option)
        .ifPresent(
            sigma ->
                parameters.add(
                    Equations.of(
                        parameters.pseudoObservation(
                            new PseudoObservation(
                                "prior",
                                sigma.source(),
                                combination.target(),
                                List.of(),
                                List.of(new ValueSpec(name, quantity)),
                                List.of(0.0),
                                Covariance.ofSigmas(sigma.as(quantity)))),
                        function)));
  }
}
