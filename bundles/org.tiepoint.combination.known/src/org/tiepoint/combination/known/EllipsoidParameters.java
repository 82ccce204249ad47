package org.tiepoint.combination.known;

import java.util.stream.IntStream;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;

/**
 * Latitudes and longitudes from satellite coordinates as weighted parameters: Thomson (1976), 5.1.
 */
public final class EllipsoidParameters implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    KnownDatum.forEach(
        combination,
        parameters,
        (datum, space) ->
            IntStream.range(0, datum.common.size())
                .forEach(
                    point -> {
                      datum.share(
                          "latitude",
                          "deg",
                          (at, state) -> space.geodetic(at.apply(point)).x(),
                          point);
                      datum.share(
                          "longitude",
                          "deg",
                          (at, state) -> space.geodetic(at.apply(point)).y(),
                          point);
                    }));
  }
}
