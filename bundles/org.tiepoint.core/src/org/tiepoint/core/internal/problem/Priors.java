package org.tiepoint.core.internal.problem;

import java.util.List;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.PseudoObservation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.binding.Axis;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.geodesy.Quantity;

/**
 * What the user knows beforehand: weighted points, and parameters that are held or have a prior.
 */
final class Priors {
  private final Assembly assembly;

  Priors(Assembly assembly) {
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

  /** Reads {@code [rx, scale = 1 ppm]}. */
  void hold(Value list) {
    for (Value item : list.items()) {
      List<Value> parts = item.split("=");
      if (parts.size() > 2) {
        throw item.fault("write a name, or name = value, not '" + item.written() + "'");
      }
      Unknown unknown = parameter(parts.get(0));
      unknown.hold(parts.size() == 1 ? 0 : parts.get(1).as(unknown.unit().quantity()));
    }
  }

  /** Reads {@code [scale = 0 ppm +- 3 ppm]}. */
  void prior(Value list, Survey network) {
    for (Value item : list.items()) {
      List<Value> parts =
          new Value(item.option(), item.written().replace("±", "+-"), item.source()).split("=");
      List<Value> numbers = parts.get(parts.size() - 1).split("+-");
      if (parts.size() != 2 || numbers.size() != 2) {
        throw item.fault("write name = value +- sigma, not '" + item.written() + "'");
      }
      Unknown unknown = parameter(parts.get(0));
      Quantity quantity = unknown.unit().quantity();
      double sigma = numbers.get(1).as(quantity);
      if (sigma <= 0 || unknown.isHeld()) {
        throw item.fault(
            unknown.name()
                + (unknown.isHeld()
                    ? " is held, and takes no prior"
                    : " needs a sigma above zero; or hold it"));
      }
      assembly.speakFor("prior", item.source());
      Observation observation =
          assembly.pseudoObservation(
              new PseudoObservation(
                  "prior",
                  item.source(),
                  network,
                  List.of(),
                  List.of(new ValueSpec(unknown.name(), quantity)),
                  List.of(numbers.get(0).as(quantity)),
                  Covariance.ofSigmas(sigma)));
      assembly.add(Equations.of(observation, state -> state.of(unknown)));
    }
  }

  private Unknown parameter(Value name) {
    Unknowns unknowns = assembly.unknowns();
    return unknowns
        .find(name.text())
        .orElseThrow(
            () ->
                name.fault(
                    Words.unknown(
                        "parameter",
                        name.text(),
                        unknowns.parameters().stream().map(Unknown::name).toList())));
  }
}
