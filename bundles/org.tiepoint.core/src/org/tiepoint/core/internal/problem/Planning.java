package org.tiepoint.core.internal.problem;

import java.util.List;
import org.tiepoint.api.InputException;
import org.tiepoint.core.internal.binding.BoundObservation;

/** Makes a network with unmeasured values a plan: all its values follow from its coordinates. */
final class Planning {
  /** The subject of the convention that marks a plan's result. */
  static final String SUBJECT = "plan";

  private Planning() {}

  static void complete(
      List<BoundObservation> observations, Prediction prediction, Assembly assembly) {
    List<BoundObservation> planned =
        observations.stream().filter(BoundObservation::isPlanned).toList();
    if (planned.size() < observations.size()) {
      assembly
          .diagnostics()
          .warning(
              planned.get(0).source(),
              planned.get(0)
                  + " has no value, so this run is a plan: it uses no measured value, and its coordinates are the start values");
    }
    assembly.convention(
        SUBJECT,
        "nothing is measured: the values follow from the coordinates, and only precision and reliability have a meaning");
    observations.forEach(Prediction::reset);
    for (BoundObservation observation : observations) {
      try {
        prediction.solve(observation, new double[observation.size()]);
      } catch (InputException e) {
        assembly.refuse(observation, e);
      }
    }
  }
}
