package org.tiepoint.combination.known;

import java.util.stream.IntStream;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.geodesy.Xyz;

/** Satellite coordinate differences as observations: Thomson (1976), 4.3. */
public final class CoordinateDifferences implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    KnownDatum.forEach(
        combination,
        parameters,
        (datum, space) -> {
          for (int[] line : datum.lines()) {
            IntStream.range(0, 3)
                .forEach(
                    axis ->
                        datum.share(
                            "d" + "xyz".charAt(axis),
                            "m",
                            (at, state) ->
                                at.apply(line[1]).minus(at.apply(line[0])).dot(Xyz.AXES.get(axis)),
                            line));
          }
        });
  }
}
