package org.tiepoint.core.internal.problem;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.PseudoObservation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.binding.Axis;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.geodesy.Quantity;

/**
 * What the user knows beforehand: weighted points, and parameters that are held or have a prior.
 */
final class Priors {
  private final Assembly assembly;

  private final Binding binding;

  Priors(Assembly assembly, Binding binding) {
    this.binding = binding;
    this.assembly = assembly;
  }

  /** The values are the given x, y and z; or zero, as the offset along north, east or up. */
  void weight(BoundNetwork.Weighted weighted) {
    BoundStation point = weighted.point();
    List<Axis> axes = weighted.axes();
    assembly.speakFor("weight", weighted.source());
    Observation observation =
        assembly.pseudoObservation(
            new PseudoObservation(
                "weight",
                weighted.source(),
                point.network(),
                List.of(point),
                axes.stream().map(axis -> new ValueSpec(axis.label(), Quantity.LENGTH)).toList(),
                axes.stream()
                    .map(axis -> axis.isCartesian() ? point.start().get(axis.index()) : 0.0)
                    .toList(),
                weighted.covariance()));
    assembly.add(
        Equations.ofResiduals(
            observation, state -> axes.stream().map(axis -> offset(point, axis, state)).toList()));
  }

  /** How far a point is from its start, along one axis. */
  static Real offset(BoundStation point, Axis axis, State state) {
    Space space = point.network().space();
    Vector position = state.of(point);
    if (axis == Axis.UP) {
      return space.height(position).minus(point.given().height());
    }
    return position.minus(point.start()).dot(axis.direction(space, point.start()));
  }

  /** Holds the parameters, and adds the priors, that the run and its combinations name. */
  void apply() {
    Diagnostics diagnostics = assembly.diagnostics();
    Optional<Binding.Variant> ownHold =
        binding.variant().filter(variant -> variant.hold().isPresent());
    boolean lenient = binding.variant().isPresent();
    stated("hold")
        .forEach(
            (list, places) ->
                diagnostics.attempt(
                    () ->
                        hold(
                            list,
                            name -> {
                              List<Unknown> found = parameters(name, places, lenient);
                              return ownHold.isEmpty()
                                  ? found
                                  : found.stream()
                                      .filter(
                                          each ->
                                              !each.source().equals(ownHold.get().combination()))
                                      .toList();
                            })));
    ownHold.ifPresent(
        variant ->
            hold(
                variant.hold().orElseThrow(),
                name -> parameters(name, Set.of(variant.combination()), false)));
    stated("prior")
        .forEach(
            (list, places) ->
                diagnostics.attempt(
                    () -> list.items().forEach(item -> prior(item, places, lenient))));
  }

  /** Each value of an option once, with the combinations that it speaks of. */
  private Map<Value, Set<Source>> stated(String option) {
    Map<Value, Set<Source>> stated = new LinkedHashMap<>();
    binding
        .options()
        .find(option)
        .ifPresent(
            value ->
                stated.put(
                    value,
                    binding.combinations().stream()
                        .map(Binding.Request::source)
                        .collect(Collectors.toCollection(HashSet::new))));
    for (Binding.Request request : binding.combinations()) {
      request
          .options()
          .find(option)
          .ifPresent(
              value ->
                  stated.computeIfAbsent(value, absent -> new HashSet<>()).add(request.source()));
    }
    return stated;
  }

  /** Reads {@code [rx, scale = 1 ppm]}. */
  private static void hold(Value list, Function<Value, List<Unknown>> named) {
    for (Value item : list.items()) {
      List<Value> parts = item.split("=");
      if (parts.size() > 2) {
        throw item.fault("write a name, or name = value, not '" + item.written() + "'");
      }
      named
          .apply(parts.get(0))
          .forEach(
              unknown ->
                  unknown.hold(parts.size() == 1 ? 0 : parts.get(1).as(unknown.unit().quantity())));
    }
  }

  /** Reads {@code scale = 0 ppm +- 3 ppm}. */
  private void prior(Value item, Set<Source> places, boolean lenient) {
    List<Value> parts =
        new Value(item.option(), item.written().replace("±", "+-"), item.source()).split("=");
    List<Value> numbers = parts.get(parts.size() - 1).split("+-");
    if (parts.size() != 2 || numbers.size() != 2) {
      throw item.fault("write name = value +- sigma, not '" + item.written() + "'");
    }
    for (Unknown unknown : parameters(parts.get(0), places, lenient)) {
      Quantity quantity = unknown.unit().quantity();
      double sigma = numbers.get(1).as(quantity);
      unknown.doubt();
      if (sigma <= 0 || unknown.isHeld() && !lenient) {
        throw item.fault(
            unknown.name()
                + (unknown.isHeld()
                    ? " is held, and takes no prior"
                    : " needs a sigma above zero; or hold it"));
      }
      if (!unknown.isHeld()) {
        assembly.speakFor("prior", item.source());
        Observation observation =
            assembly.pseudoObservation(
                new PseudoObservation(
                    "prior",
                    item.source(),
                    binding.networks().get(0),
                    List.of(),
                    List.of(new ValueSpec(unknown.name(), quantity)),
                    List.of(numbers.get(0).as(quantity)),
                    Covariance.ofSigmas(sigma)));
        assembly.add(Equations.of(observation, state -> state.of(unknown)));
      }
    }
  }

  /**
   * The parameter of this name; or else those of some combinations that have it after their prefix.
   *
   * @param lenient whether there may be none, as in a model that is only compared
   */
  private List<Unknown> parameters(Value name, Set<Source> places, boolean lenient) {
    Collection<Unknown> all = assembly.unknowns().parameters();
    List<Unknown> found =
        assembly
            .unknowns()
            .find(name.text())
            .map(List::of)
            .orElseGet(
                () ->
                    all.stream()
                        .filter(
                            each ->
                                places.contains(each.source())
                                    && each.name().endsWith("." + name.text()))
                        .toList());
    if (found.isEmpty() && !lenient) {
      throw name.fault(
          Words.unknown("parameter", name.text(), all.stream().map(Unknown::name).toList()));
    }
    return found;
  }
}
