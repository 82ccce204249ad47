package org.tiepoint.observations.gnss;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/** What brings observed coordinates, or their differences, into the frame of their network. */
final class FrameShift {
  private FrameShift() {}

  static Optional<Xyz> ofPosition(Observation observation, Xyz position) {
    return observation.frameChange().map(change -> change.apply(position).minus(position));
  }

  static Optional<Xyz> ofVector(Observation observation) {
    return observation
        .frameChange()
        .map(
            change ->
                change
                    .apply(observation.vector())
                    .minus(change.apply(Xyz.ZERO))
                    .minus(observation.vector()));
  }

  /** One for each of x, y and z. */
  static List<Reduction> reductions(String cause, Xyz shift) {
    return IntStream.range(0, 3)
        .mapToObj(
            i -> new Reduction(cause + " in " + "xyz".charAt(i), shift.get(i), Quantity.LENGTH))
        .toList();
  }
}
