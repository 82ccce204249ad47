package org.tiepoint.core.internal.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.core.internal.binding.Axis;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;

/** Gives a meaning to combined networks that have coordinates and nothing else. */
final class BareNetworks {
  private static final double UNIT_SIGMA = 1;

  private BareNetworks() {}

  /**
   * Such coordinates count as free of error. If that would hold for all the networks of a
   * combination, the target's get equal weights instead. Returns whether that happened.
   */
  static boolean settle(List<Binding.Request> requests, Diagnostics diagnostics) {
    boolean invented = false;
    Set<BoundNetwork> bare = new LinkedHashSet<>();
    for (Binding.Request request : requests) {
      request.sources().stream().filter(BareNetworks::isBare).forEach(bare::add);
      if (isBare(request.target())
          && !"true".equals(request.model().attributes().get("freeTarget"))) {
        bare.add(request.target());
      }
    }
    for (Binding.Request request : requests) {
      if (bare.containsAll(request.sources()) && bare.remove(request.target())) {
        diagnostics.warning(
            request.source(),
            "no coordinate has a sigma, so each of network "
                + request.target().name()
                + " gets 1 m; multiply the resulting sigmas by the root of the variance factor");
        request.target().points().forEach(BareNetworks::weight);
        invented = true;
      }
    }
    bare.forEach(
        network -> network.points().forEach(point -> point.fix(given(point), point.source())));
    return invented;
  }

  private static void weight(BoundStation point) {
    List<Axis> axes = given(point);
    if (!axes.isEmpty()) {
      Covariance covariance =
          Covariance.of(axes.size(), (row, column) -> row == column ? UNIT_SIGMA : 0);
      point
          .network()
          .weighted()
          .add(new BoundNetwork.Weighted(point.source(), point, axes, covariance));
    }
  }

  private static List<Axis> given(BoundStation point) {
    List<Axis> axes = Axis.CARTESIAN.stream().filter(point::isGiven).toList();
    return axes.isEmpty() ? Axis.HORIZON.stream().filter(point::isGiven).toList() : axes;
  }

  private static boolean isBare(BoundNetwork network) {
    return network.measured().isEmpty()
        && network.weighted().isEmpty()
        && network.inner().isEmpty()
        && network.points().stream().allMatch(point -> point.fixed().isEmpty());
  }
}
