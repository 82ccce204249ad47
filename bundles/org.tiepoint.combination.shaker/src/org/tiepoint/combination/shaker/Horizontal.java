package org.tiepoint.combination.shaker;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.InitialPoint;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.geodesy.Xyz;

/**
 * Shaker's 2D model: the feet of the shifted satellite stations are transformed, and only latitudes
 * and longitudes are tied.
 */
public final class Horizontal implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    Space.Geocentric space = combination.target().geocentric(combination.source());
    for (Survey source : combination.sources()) {
      Common common = new Common(combination, source, parameters);
      Combination.Transformation transformation =
          transformation(combination, source, common, parameters);
      for (Combination.CommonPoint pair : combination.commonPoints(source)) {
        parameters.add(
            Equations.exact(
                state -> {
                  Vector gap =
                      space
                          .geodetic(state.of(pair.target()))
                          .minus(
                              space.geodetic(
                                  transformation.apply(
                                      pair.source(), state.of(pair.source()), state)));
                  return List.of(gap.x(), gap.y().wrap());
                }));
      }
      combination.carry(source, transformation);
      common.deriveFinal();
    }
  }

  private static Combination.Transformation transformation(
      Combination combination, Survey source, Common common, Parameters parameters) {
    Space.Geocentric space = combination.target().geocentric(combination.source());
    Value name =
        combination
            .options()
            .find("initialPoint")
            .orElseGet(
                () -> combination.target().options().require("initialPoint", combination.source()));
    Xyz origin =
        foot(
                space,
                Vector.of(InitialPoint.station(combination.target(), name.text(), name).start()))
            .value();
    boolean aboutOrigin = "origin".equals(combination.options().get("scaleAbout").text());
    common.unknowns.state(
        "scale",
        aboutOrigin
            ? "about the origin point " + name.text()
            : "about the centre of the ellipsoid");
    if (!aboutOrigin) {
      parameters
          .diagnostics()
          .warning(
              combination.source(),
              "scaling about the centre of the ellipsoid moves no point sideways, so a difference of scale goes into the coordinates; scaleAbout = origin avoids that");
    }
    List<Xyz> horizon = space.horizon(origin);
    Function<State, Real> north = common.unknowns.number("tNorth", "m", 0);
    Function<State, Real> east = common.unknowns.number("tEast", "m", 0);
    Function<State, Vector> shift =
        state ->
            Vector.of(horizon.get(0))
                .times(north.apply(state))
                .plus(Vector.of(horizon.get(1)).times(east.apply(state)));
    IntStream.range(0, 3)
        .forEach(
            axis ->
                parameters.derive(
                    combination.prefix(source) + "t" + "xyz".charAt(axis),
                    "m",
                    shift.andThen(all -> all.plus(common.preliminary).components().get(axis))));
    Function<State, Vector> angles = common.rotations();
    Function<State, Real> scale = common.scale();
    return (point, position, state) -> {
      Vector shifted = position.plus(common.preliminary);
      Vector foot = foot(space, shifted);
      Vector place =
          space.geodetic(
              Rotations.turn(angles.apply(state), foot)
                  .plus(shift.apply(state))
                  .plus(foot.minus(aboutOrigin ? origin : Xyz.ZERO).times(scale.apply(state))));
      return space.cartesian(new Vector(place.x(), place.y(), space.height(shifted)));
    };
  }

  private static Vector foot(Space.Geocentric space, Vector position) {
    Vector place = space.geodetic(position);
    return space.cartesian(new Vector(place.x(), place.y(), Real.ZERO));
  }
}
