package org.tiepoint.combination.tworotation.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Station;
import org.tiepoint.combination.similarity.InitialPoint;
import org.tiepoint.geodesy.Quantity;

/** Divides a network into an inner zone, which is taken to have no error, and an outer zone. */
final class Zones {
  private final Terrestrial source;
  private final Predicate<Station> inner;

  /** Reads the option innerZone; without it, all points are in the outer zone. */
  Zones(Terrestrial source, Diagnostics diagnostics) {
    this.source = source;
    Optional<Value> option =
        InitialPoint.option(source.combination(), source.network(), "innerZone");
    inner =
        option
            .map(value -> isRadius(value) ? within(value) : listed(value, diagnostics))
            .orElse(point -> false);
    List<String> names =
        source.combination().commonPoints(source.network()).stream()
            .map(Combination.CommonPoint::source)
            .filter(this::isInner)
            .map(Station::name)
            .toList();
    source
        .unknowns()
        .state(
            "innerZone",
            option.isEmpty()
                ? "none"
                : "assumed free of network error; it holds "
                    + (names.isEmpty()
                        ? "no common point"
                        : "the common " + Words.named("point", names)));
  }

  boolean isInner(Station point) {
    return inner.test(point);
  }

  private double distance(Station point) {
    return point.start().minus(source.origin().position()).norm();
  }

  private boolean isRadius(Value value) {
    return value.is(Quantity.LENGTH) && source.network().station(value.text()).isEmpty();
  }

  private Predicate<Station> within(Value value) {
    double radius = value.as(Quantity.LENGTH);
    if (radius <= 0) {
      throw value.fault("the radius must be more than zero");
    }
    return point -> distance(point) <= radius;
  }

  private Predicate<Station> listed(Value value, Diagnostics diagnostics) {
    Set<Station> members = new HashSet<>();
    for (String name : value.names()) {
      // The list of a combination serves all its sources.
      if (source.combination().sources().stream().allMatch(each -> each.station(name).isEmpty())) {
        if (value.is(Quantity.NUMBER)) {
          throw value.fault(
              "there is no point " + name + "; a radius needs its unit, as in " + name + " km");
        }
        members.add(InitialPoint.station(source.network(), name, value));
      }
      source.network().station(name).ifPresent(members::add);
    }
    double reach = members.stream().mapToDouble(this::distance).max().orElse(0);
    Set<Station> common =
        source.combination().commonPoints(source.network()).stream()
            .map(Combination.CommonPoint::source)
            .collect(Collectors.toSet());
    List<String> passedOver =
        source.network().stations().stream()
            .filter(point -> !members.contains(point) && !common.contains(point))
            .filter(point -> distance(point) > 0 && distance(point) < reach)
            .map(Station::name)
            .toList();
    if (!passedOver.isEmpty()) {
      diagnostics.warning(
          value.source(),
          "innerZone: the outer zone's transformation is applied to "
              + Words.named("point", passedOver)
              + ", although nearer to the initial point than a listed one; add to the list, or give a radius");
    }
    return members::contains;
  }
}
