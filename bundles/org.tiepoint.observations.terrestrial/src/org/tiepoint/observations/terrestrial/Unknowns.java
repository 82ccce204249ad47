package org.tiepoint.observations.terrestrial;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.PseudoObservation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.model.Configured;
import org.tiepoint.model.Definition;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Gives each thing that is estimated an unknown of its own, even where their names collide. */
final class Unknowns {
  private final Parameters parameters;
  private final Map<Object, Parameter> made = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  private Unknowns(Parameters parameters) {
    this.parameters = parameters;
  }

  static Unknowns in(Parameters parameters) {
    return parameters.shared(Unknowns.class, () -> new Unknowns(parameters));
  }

  Parameter of(Object thing, Supplier<String> name, String unit, DoubleSupplier start) {
    return made.computeIfAbsent(
        thing, key -> parameters.parameter(unique(name.get()), unit, start.getAsDouble()));
  }

  /** A length that is zero within a sigma. */
  Parameter observedAsZero(Object thing, Supplier<String> name, Observation first, double sigma) {
    boolean fresh = !made.containsKey(thing);
    Parameter unknown = of(thing, name, "mm", () -> 0);
    if (fresh) {
      Observation prior =
          parameters.pseudoObservation(
              new PseudoObservation(
                  "prior",
                  first.source(),
                  first.network(),
                  List.of(),
                  List.of(new ValueSpec(unknown.name(), Quantity.LENGTH)),
                  List.of(0.0),
                  Covariance.ofSigmas(sigma)));
      parameters.add(Equations.of(prior, state -> state.of(unknown)));
    }
    return unknown;
  }

  /**
   * The value of an option that is a number or the word "estimate". In the second case there is one
   * unknown for the instrument, group or network on which the option is written.
   */
  Optional<Function<State, Real>> givenOrEstimated(
      Observation observation, String option, String unit) {
    return observation
        .options()
        .find(option)
        .map(
            value -> {
              if (!"estimate".equals(value.text())) {
                Real given = Real.of(value.as(Unit.of(unit).quantity()));
                return state -> given;
              }
              Optional<Configured> owner = observation.options().owner(option);
              Parameter unknown =
                  of(
                      List.of(option, owner),
                      () -> option + suffix(owner.orElse(null), observation),
                      unit,
                      () -> 0);
              return state -> state.of(unknown);
            });
  }

  private static String suffix(Configured owner, Observation observation) {
    if (owner instanceof Definition instrument) {
      return "." + instrument.getName();
    }
    if (owner instanceof Network network) {
      return "." + network.getName();
    }
    if (owner instanceof Group) {
      return "." + observation.group().orElseThrow().name();
    }
    return owner instanceof Measurement ? ".line" + owner.getLine() : "";
  }

  private String unique(String name) {
    String candidate = name;
    for (int count = 2; !names.add(candidate); count++) {
      candidate = name + "." + count;
    }
    return candidate;
  }
}
