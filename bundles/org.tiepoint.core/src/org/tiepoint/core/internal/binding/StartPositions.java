package org.tiepoint.core.internal.binding;

import java.util.List;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.core.internal.start.Placed;
import org.tiepoint.core.internal.start.Placement;
import org.tiepoint.geodesy.Xyz;

/** Computes the start coordinates that the input does not give. */
public final class StartPositions {
  private StartPositions() {}

  /** Places the points of a network. Whether one that stays unplaced matters shows later. */
  public static void complete(BoundNetwork network, ExtensionCalls calls, Diagnostics diagnostics) {
    place(network, calls, diagnostics);
    network.geoid().check(diagnostics);
  }

  private static void place(BoundNetwork network, ExtensionCalls calls, Diagnostics diagnostics) {
    List<BoundStation> incomplete =
        network.points().stream()
            .filter(point -> !point.given().hasPlace() || !point.given().hasHeight())
            .toList();
    if (incomplete.isEmpty()) {
      return;
    }
    Placement placement = new Placement(network.space());
    for (BoundStation point : network.points()) {
      if (point.given().hasPlace() || point.given().hasHeight()) {
        placement.given(point, point.given().position(), point.given().height());
      }
    }
    for (Observation observation : network.observations()) {
      if (!((BoundObservation) observation).isPlanned()) {
        diagnostics.attempt(() -> calls.sketch(observation, placement));
      }
    }
    Placed placed = placement.solve();
    for (BoundStation point : incomplete) {
      Xyz position = placed.position(point);
      point.place(position, Double.isNaN(position.norm()) ? placed.reason(point) : "");
    }
  }
}
