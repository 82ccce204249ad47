package org.tiepoint.combination.known;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Vector;

/** Their differences as observations: Thomson (1976), 5.2. */
public final class EllipsoidDifferences implements CombinationModel {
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
                      Function<IntFunction<Vector>, Vector> difference =
                          at ->
                              space
                                  .geodetic(at.apply(line[1]))
                                  .minus(space.geodetic(at.apply(line[0])));
                      datum.share("dLat", "deg", (at, state) -> difference.apply(at).x(), line);
                      datum.share(
                          "dLon", "deg", (at, state) -> difference.apply(at).y().wrap(), line);
                    }));
  }
}
