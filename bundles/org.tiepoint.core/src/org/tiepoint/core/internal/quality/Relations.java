package org.tiepoint.core.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.result.ErrorEllipse;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.binding.ExtensionCalls;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.results.Precision;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/** What the user asks of the result between points: derived values and relative ellipses. */
final class Relations {
  private final Problem problem;
  private final ExtensionCalls calls;
  private final List<BoundObservation> derived = new ArrayList<>();
  private final List<List<Station>> pairs = new ArrayList<>();
  private final Set<Survey> observedPairs = new HashSet<>();

  /** Reads the options {@code derive} and {@code relative}, and reports their faults. */
  Relations(Problem problem, Extensions extensions, Diagnostics diagnostics) {
    this.problem = problem;
    calls = new ExtensionCalls(extensions);
    requests("derive", diagnostics, (item, networks) -> derive(item, networks, extensions));
    requests("relative", diagnostics, this::relate);
  }

  /** The tables that were asked for. */
  List<Table> tables(Precision precision, double confidence) {
    List<Table> tables = new ArrayList<>();
    if (!derived.isEmpty()) {
      List<List<Object>> rows =
          derived.stream().flatMap(each -> derivedRows(each, precision)).toList();
      tables.add(
          new Table(
              "derived",
              "Derived values",
              Columns.of("quantity", "value", "unit", "sigma", "sigmaUnit"),
              rows));
    }
    if (!pairs.isEmpty() || !observedPairs.isEmpty()) {
      Map<Set<Station>, List<Object>> rows = new LinkedHashMap<>();
      pairs.forEach(
          pair ->
              rows.put(
                  Set.copyOf(pair),
                  relativeRow(pair, precision, confidence, precision::covariance)));
      for (Cluster cluster : observedPairs.isEmpty() ? List.<Cluster>of() : problem.clusters()) {
        cluster.blocks().stream()
            .flatMap(block -> block.observations().stream())
            .filter(each -> each.points().size() == 2 && observedPairs.contains(each.network()))
            .forEach(
                each ->
                    rows.computeIfAbsent(
                        Set.copyOf(each.points()),
                        set ->
                            relativeRow(
                                each.points(),
                                precision,
                                confidence,
                                functions -> covariance(functions, cluster, precision))));
      }
      tables.add(
          new Table(
              "relative",
              String.format(Locale.ROOT, "Relative error ellipses at %.4g %%", 100 * confidence),
              Columns.of(
                  "from", "to", "distance m", "major m", "minor m", "azimuth deg", "sigmaUp m"),
              List.copyOf(rows.values())));
    }
    return tables;
  }

  /**
   * An option of the run is seen by all the networks, and served by the first that has its points.
   */
  private void requests(
      String option, Diagnostics diagnostics, BiConsumer<Value, List<BoundNetwork>> reader) {
    Map<Value, List<BoundNetwork>> stated = new LinkedHashMap<>();
    for (BoundNetwork network : problem.networks()) {
      network
          .options()
          .find(option)
          .ifPresent(
              value -> stated.computeIfAbsent(value, absent -> new ArrayList<>()).add(network));
    }
    stated.forEach(
        (value, networks) ->
            value
                .items()
                .forEach(item -> diagnostics.attempt(() -> reader.accept(item, networks))));
  }

  private void derive(Value item, List<BoundNetwork> networks, Catalog catalog) {
    List<String> words = words(item);
    Declaration type =
        catalog.require(ExtensionPoint.OBSERVATION_TYPES, words.get(0), item.source());
    if (words.size() != type.roles().size() + 1 || words.size() == 1) {
      throw item.fault(type.id() + " takes " + Words.count(type.roles().size(), "point"));
    }
    List<Station> points = points(words.subList(1, words.size()), networks, item);
    Survey network = points.get(0).network();
    BoundObservation.Kind kind =
        new BoundObservation.Kind(
            type, network, network.options().withDefaults(type.options()), Optional.empty());
    BoundObservation observation =
        new BoundObservation(kind, item.source(), points, new double[type.values().size()], null);
    for (Real value : problem.prediction(calls).derive(observation)) {
      for (int i = 0; i < value.size(); i++) {
        int id = value.variableAt(i);
        if (problem.unknowns().isCoordinate(id) && problem.unknowns().point(id).lacks(id % 3)) {
          throw item.fault(
              observation
                  + " needs a coordinate that "
                  + problem.unknowns().name(id)
                  + " does not have");
        }
      }
    }
    derived.add(observation);
  }

  private void relate(Value item, List<BoundNetwork> networks) {
    List<String> words = words(item);
    if ("observed".equals(item.written())) {
      observedPairs.addAll(networks);
    } else if (words.size() == 2) {
      pairs.add(points(words, networks, item));
    } else {
      throw item.fault("write 'observed', or pairs of points like [A B, A C]");
    }
  }

  private static List<String> words(Value item) {
    return item.split(" ").stream()
        .filter(word -> !word.written().isEmpty())
        .map(Value::text)
        .toList();
  }

  private List<Station> points(List<String> names, List<BoundNetwork> networks, Value item) {
    BoundNetwork network =
        networks.stream()
            .filter(each -> names.stream().allMatch(name -> each.station(name).isPresent()))
            .findFirst()
            .orElse(networks.get(0));
    List<BoundStation> points =
        names.stream().map(name -> network.require(name, item.source())).toList();
    if (Set.copyOf(points).size() < points.size() || !points.stream().allMatch(problem::isListed)) {
      throw item.fault(
          "'" + item.written() + "' needs different points that take part in the adjustment");
    }
    return List.copyOf(points);
  }

  private Stream<List<Object>> derivedRows(BoundObservation observation, Precision precision) {
    List<Real> values = problem.prediction(calls).derive(observation);
    Covariance covariance = precision.covariance(values);
    return IntStream.range(0, values.size())
        .mapToObj(
            i -> {
              ValueSpec spec = observation.type().values().get(i);
              boolean angle = spec.quantity() == Quantity.ANGLE;
              Unit unit = Unit.of(angle ? "deg" : spec.quantity().siSymbol());
              Unit small = angle ? Unit.of("arcsec") : unit;
              String name = observation + (values.size() > 1 ? " " + spec.name() : "");
              return List.of(
                  name,
                  unit.fromSi(values.get(i).value()),
                  unit.symbol(),
                  small.fromSi(covariance.sigma(i)),
                  small.symbol());
            });
  }

  private Covariance covariance(List<Real> functions, Cluster cluster, Precision precision) {
    boolean near =
        Arrays.stream(problem.unknowns().columnsOf(functions))
            .allMatch(id -> Arrays.binarySearch(cluster.columns(), id) >= 0);
    return near ? precision.nearby(functions) : precision.covariance(functions);
  }

  private static List<Object> relativeRow(
      List<Station> pair,
      State state,
      double confidence,
      Function<List<Real>, Covariance> propagation) {
    Vector difference = state.of(pair.get(1)).minus(state.of(pair.get(0)));
    Covariance local =
        propagation
            .apply(difference.components())
            .along(pair.get(0).network().space().horizon(state.of(pair.get(0)).value()));
    ErrorEllipse ellipse = ErrorEllipse.of(local).at(confidence);
    return List.of(
        pair.get(0).name(),
        pair.get(1).name(),
        difference.value().norm(),
        ellipse.major(),
        ellipse.minor(),
        Math.toDegrees(ellipse.azimuth()),
        local.sigma(2));
  }
}
