package org.tiepoint.combination.known;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.PseudoObservation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.geodesy.Quantity;

/**
 * h = H + N: Thomson (1976), 6.1. The height h is above the target's ellipsoid, after the known
 * change of datum.
 */
public final class Heights implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    Space.Geocentric space = combination.target().geocentric(combination.source());
    for (Survey source : combination.sources()) {
      if (!(source.space() instanceof Space.Local)) {
        throw new InputException(
            combination.source(),
            "the source must be a levelling network, whose z is H; give network "
                + source.name()
                + " space = local");
      }
      KnownDatum datum = new KnownDatum(combination, source, parameters);
      BiFunction<Station, State, Real> height =
          (point, state) -> space.height(datum.fromTarget(point, state));
      boolean geoid = "geoid".equals(combination.options().get("solveFor").text());
      for (Combination.CommonPoint pair : datum.common) {
        Function<State, Real> undulation =
            state -> height.apply(pair.target(), state).minus(state.of(pair.source()).z());
        if (geoid) {
          parameters.derive(
              combination.prefix(source) + "N." + pair.source().name(), "m", undulation);
        } else {
          parameters
              .diagnostics()
              .attempt(
                  () ->
                      parameters.add(
                          Equations.of(
                              geoidHeight(pair.target(), combination, parameters), undulation)));
        }
      }
      Set<Station> levelled =
          datum.common.stream().map(Combination.CommonPoint::target).collect(Collectors.toSet());
      for (Station point : combination.target().stations()) {
        if (!geoid && !levelled.contains(point)) {
          parameters
              .diagnostics()
              .attempt(
                  () -> {
                    Observation known = geoidHeight(point, combination, parameters);
                    Parameter orthometric =
                        parameters.parameter(
                            combination.prefix(source) + "H." + point.name(), "m", 0);
                    parameters.add(
                        Equations.of(
                            known,
                            state -> height.apply(point, state).minus(state.of(orthometric))));
                  });
        }
      }
    }
  }

  private static Observation geoidHeight(
      Station point, Combination combination, Parameters parameters) {
    if (!point.geoid().hasHeight()) {
      throw new InputException(
          point.source(),
          "point "
              + point.name()
              + " has no geoid height; give geoidHeight, or name a grid with geoid = FILE");
    }
    double sigma =
        point
            .options()
            .find("geoidSigma")
            .orElseGet(() -> combination.options().require("geoidSigma", combination.source()))
            .as(Quantity.LENGTH);
    return parameters.pseudoObservation(
        new PseudoObservation(
            "geoidHeight",
            point.source(),
            point.network(),
            List.of(point),
            List.of(new ValueSpec("N", Quantity.LENGTH)),
            List.of(point.geoid().height()),
            Covariance.ofSigmas(sigma)));
  }
}
