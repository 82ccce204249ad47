package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Station;
import org.tiepoint.core.internal.binding.Binding;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.binding.ExtensionCalls;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/**
 * Switches off, where the options ask for it, the observations of points that have no start
 * coordinates and those that are far from agreeing with the start coordinates.
 */
public final class Screening {
  private static final String LIMIT = "maxMisclosure";

  private final Binding binding;
  private final ExtensionCalls calls;
  private final Diagnostics diagnostics;

  public Screening(Binding binding, ExtensionCalls calls, Diagnostics diagnostics) {
    this.binding = binding;
    this.calls = calls;
    this.diagnostics = diagnostics;
  }

  /** The unplaced points go first, because they would spoil the start values of other unknowns. */
  public void apply(BoundNetwork network) {
    if (network.options().flag("skipUnplaced")
        && !network.points().stream().allMatch(BoundStation::isPlaced)) {
      skipUnplaced(network);
    }
    if (network.observations().stream().anyMatch(each -> each.options().find(LIMIT).isPresent())) {
      skipFarOff(network);
    }
  }

  private void skipUnplaced(BoundNetwork network) {
    Assembly trial = trial();
    Map<BoundStation, List<BoundObservation>> needing = new LinkedHashMap<>();
    for (BoundObservation observation : enabled(network)) {
      List<BoundStation> incomplete =
          observation.points().stream()
              .map(BoundStation.class::cast)
              .filter(point -> !point.isPlaced())
              .toList();
      if (!incomplete.isEmpty()) {
        List<Real> rows = rows(observation, trial);
        incomplete.stream()
            .filter(
                point ->
                    rows.isEmpty()
                        ? point.lacks(0)
                        : rows.stream().anyMatch(row -> needsMissing(row, point)))
            .forEach(
                point -> needing.computeIfAbsent(point, key -> new ArrayList<>()).add(observation));
      }
    }
    needing.forEach(
        (point, observations) ->
            diagnostics.warning(
                point.source(),
                "no start %s can be computed for point %s: %s; the adjustment goes without %s of it"
                    .formatted(
                        point.lacks(0) ? "coordinates" : "height",
                        point,
                        point.whyUnplaced(),
                        Words.count(observations.size(), "observation"))));
    network.switchOff(needing.values().stream().flatMap(List::stream).toList());
  }

  private void skipFarOff(BoundNetwork network) {
    Assembly trial = trial();
    List<BoundObservation> farOff = new ArrayList<>();
    for (BoundObservation observation : enabled(network)) {
      double limit = observation.options().number(LIMIT, Quantity.LENGTH, 0);
      double misclosure =
          limit <= 0
              ? 0
              : rows(observation, trial).stream()
                  .mapToDouble(row -> asLength(row, observation))
                  .max()
                  .orElse(0);
      if (limit > 0 && misclosure > limit) {
        farOff.add(observation);
        diagnostics.warning(
            observation.source(),
            String.format(
                Locale.ROOT,
                "%s misses the start coordinates by %.3f m, more than %s, and is left out; correct it or them, or keep it with --set %s=0",
                observation,
                misclosure,
                LIMIT,
                LIMIT));
      }
    }
    network.switchOff(farOff);
  }

  /** Takes equations that are only looked at. */
  private Assembly trial() {
    return new Assembly(new Unknowns(binding.points()), new Diagnostics());
  }

  /** The misclosures; none for conditions, or for a fault, which the adjustment proper reports. */
  private List<Real> rows(BoundObservation observation, Assembly trial) {
    trial.speakFor(observation.type(), observation.source());
    try {
      Contribution equations =
          new Contribution(
              calls.ask(observation, type -> type.equations(observation, trial)),
              observation.type(),
              observation.source());
      return equations.isCondition() ? List.of() : equations.evaluate(trial.unknowns(), List.of());
    } catch (InputException e) {
      return List.of();
    }
  }

  private static List<BoundObservation> enabled(BoundNetwork network) {
    return network.measured().stream().filter(BoundObservation::isEnabled).toList();
  }

  private static boolean needsMissing(Real row, BoundStation point) {
    for (int i = 0; i < row.size(); i++) {
      if (row.variableAt(i) / 3 == point.index() && point.lacks(row.variableAt(i) % 3)) {
        return true;
      }
    }
    return false;
  }

  /** The least move of one of its points that would close it. */
  private static double asLength(Real row, Observation observation) {
    double steepest = 0;
    for (Station point : observation.points()) {
      int first = 3 * ((BoundStation) point).index();
      steepest =
          Math.max(
              steepest,
              new Xyz(row.derivative(first), row.derivative(first + 1), row.derivative(first + 2))
                  .norm());
    }
    return steepest > 0 ? Math.abs(row.value()) / steepest : 0;
  }
}
