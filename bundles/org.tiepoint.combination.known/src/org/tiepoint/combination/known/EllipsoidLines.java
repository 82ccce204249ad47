package org.tiepoint.combination.known;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.GeodesicLine;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Vector;

/** Geodesics between satellite stations as observations: Thomson (1976), 5.3. */
public final class EllipsoidLines implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    KnownDatum.forEach(
        combination,
        parameters,
        (datum, space) ->
            datum
                .lines()
                .forEach(
                    line -> {
                      Function<IntFunction<Vector>, GeodesicLine> geodesic =
                          at -> GeodesicLine.between(space, at.apply(line[0]), at.apply(line[1]));
                      datum.share(
                          "geodesicDistance",
                          "m",
                          (at, state) -> geodesic.apply(at).length(),
                          line);
                      datum.share(
                          "azimuth",
                          "deg",
                          (at, state) ->
                              geodesic.apply(at).azimuth().minus(Math.PI).wrap().plus(Math.PI),
                          line);
                    }));
  }
}
