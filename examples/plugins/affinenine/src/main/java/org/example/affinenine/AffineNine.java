package org.example.affinenine;

import java.util.List;
import java.util.stream.Stream;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;

/** Three translations, three small rotations, and a scale for each axis. */
public final class AffineNine implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    parameters.convention("rotations", "coordinate-frame");
    for (Survey source : combination.sources()) {
      String prefix = combination.prefix(source);
      List<Parameter> shift = three(parameters, prefix + "t", "m");
      List<Parameter> turn = three(parameters, prefix + "r", "arcsec");
      List<Parameter> scale = three(parameters, prefix + "scale_", "ppm");
      combination.transform(
          source,
          (point, position, state) -> {
            Vector k = state.of(scale);
            Vector stretch =
                new Vector(
                    position.x().times(k.x()),
                    position.y().times(k.y()),
                    position.z().times(k.z()));
            return position
                .plus(stretch)
                .plus(position.cross(state.of(turn)))
                .plus(state.of(shift));
          });
    }
  }

  private static List<Parameter> three(Parameters parameters, String stem, String unit) {
    return Stream.of("x", "y", "z")
        .map(axis -> parameters.parameter(stem + axis, unit, 0))
        .toList();
  }
}
