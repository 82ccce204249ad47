package org.tiepoint.combination.shaker;

import java.util.function.Function;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.Rotations;

/**
 * r_t = r_D + dr0 - dk r_D + dE × r_D, where r_D has had the preliminary shift: Shaker's 3D model.
 */
public final class Spatial implements CombinationModel {
  @Override
  public void combine(Combination combination, Parameters parameters) {
    for (Survey source : combination.sources()) {
      Common common = new Common(combination, source, parameters);
      Function<State, Vector> shift = common.unknowns.shift(common.preliminary);
      Function<State, Vector> angles = common.rotations();
      Function<State, Real> scale = common.scale();
      combination.transform(
          source,
          (point, position, state) ->
              Rotations.turn(angles.apply(state), position.plus(common.preliminary))
                  .times(scale.apply(state).plus(1))
                  .plus(shift.apply(state))
                  .minus(common.preliminary));
      common.deriveFinal();
    }
  }
}
