package org.tiepoint.observations.gravity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/**
 * The mean equatorial radius, a + mean(h - N - H), with N from the solved field by Bruns's formula:
 * Lerch (1974).
 */
public final class FieldHeight implements ObservationType {
  private record Heights(List<Observation> all) {}

  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Field field = Field.of(observation, parameters);
    Space.Geocentric space = observation.network().geocentric(observation.source());
    List<Observation> all =
        parameters.shared(Heights.class, () -> new Heights(new ArrayList<>())).all();
    if (all.isEmpty()) {
      parameters.derive(
          "equatorialRadius",
          "m",
          state ->
              all.stream()
                  .map(each -> excess(each, field, state))
                  .reduce(Real.ZERO, Real::plus)
                  .dividedBy(all.size())
                  .plus(space.ellipsoid().a()));
      parameters.report(
          solution ->
              new Table(
                  "geoidHeights",
                  "Geoid heights of the solved field, and h - N - H",
                  List.of(
                      new Table.Column("point", ""),
                      new Table.Column("N", "m"),
                      new Table.Column("sigma", "m"),
                      new Table.Column("excess", "m")),
                  all.stream().map(each -> row(each, field, solution)).toList()));
    }
    all.add(observation);
    return Equations.NONE;
  }

  /** All heights count alike, so they need no sigma. */
  @Override
  public Optional<Covariance> addedCovariance(Observation observation) {
    return Optional.of(Covariance.ofSigmas(0));
  }

  private static List<Object> row(Observation height, Field field, Solution solution) {
    Real geoid = geoid(height, field, solution);
    return List.of(
        height.point("at").name(),
        geoid.value(),
        solution.covariance(List.of(geoid)).sigma(0),
        excess(height, field, solution).value());
  }

  private static Real excess(Observation height, Field field, State state) {
    return height
        .network()
        .space()
        .height(state.of(height.point("at")))
        .minus(geoid(height, field, state))
        .minus(height.value(0));
  }

  private static Real geoid(Observation height, Field field, State state) {
    Ellipsoid ellipsoid = height.network().geocentric(height.source()).ellipsoid();
    Geodetic place = ellipsoid.geodetic(state.of(height.point("at")).value());
    Xyz foot = ellipsoid.cartesian(new Geodetic(place.latitude(), place.longitude(), 0));
    // Normal gravity, by Clairaut's theorem: good to 2e-5, or 2 mm in 100 m.
    double m = Math.pow(Potential.SPIN * ellipsoid.a(), 2) * ellipsoid.b() / field.start.gm();
    double gravity =
        field.start.gm()
            / ellipsoid.a()
            / ellipsoid.b()
            * (1 - 1.5 * m)
            * (1 + (2.5 * m - ellipsoid.f()) * Math.pow(Math.sin(place.latitude()), 2));
    return field
        .disturbance(field.harmonics.at(foot.times(1 / field.start.radius())))
        .apply(state)
        .times(field.start.gm() / field.start.radius() / gravity);
  }
}
