package org.tiepoint.core.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.result.Table;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.results.BlockFit;
import org.tiepoint.core.internal.results.Fit;
import org.tiepoint.core.internal.results.Probe;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/**
 * Estimates a factor on the variances of each class of observations, by Förstner's iteration: the
 * class's share of v'Pv over its share of the redundancy. Its fixed point is the restricted maximum
 * likelihood estimate. The sigmas of the factors come from the average information matrix.
 */
final class VarianceComponents {
  private static final List<String> KEYS =
      List.of("network", "type", "instrument", "group", "vertical");
  private static final double SETTLED = 1e-4;
  private static final int MOST_ROUNDS = 100;

  /** A class with less redundancy keeps its variances. */
  private static final double LEAST_REDUNDANCY = 1;

  private static final double LEAST_FACTOR = 1e-6;

  /** Each class costs a solve; beyond so many, a sigma ignores the other classes. */
  private static final int MOST_CORRELATED = 64;

  private final List<String> keys;
  private final Map<String, Integer> names = new LinkedHashMap<>();
  private final Map<BoundObservation, List<Share>> shares = new IdentityHashMap<>();

  /** The part of an observation's values that belongs to a class, as a projection E. */
  private record Share(int component, DMatrixRMaj projection) {}

  private record Sums(int component, double squares, double redundancy) {}

  private record Working(int component, Probe probe) {}

  /** Reads what tells the classes apart. */
  VarianceComponents(Value option) {
    keys = option.names();
    keys.stream()
        .filter(key -> !KEYS.contains(key))
        .findFirst()
        .ifPresent(
            key -> {
              throw option.fault(Words.unknown("class", key, KEYS));
            });
  }

  /** Scales the variances until each class fits, and lists the factors. */
  Table run(Fit fit, Diagnostics diagnostics) {
    fit.problem()
        .networks()
        .forEach(
            network ->
                network.measured().stream()
                    .filter(BoundObservation::isEnabled)
                    .forEach(this::classify));
    double[] factors = new double[names.size()];
    Arrays.fill(factors, 1);
    Sums[] sums = sums(fit);
    boolean[] estimable = new boolean[factors.length];
    IntStream.range(0, factors.length)
        .forEach(k -> estimable[k] = sums[k].redundancy() >= LEAST_REDUNDANCY - SETTLED);
    Sums[] last = sums;
    int rounds = 0;
    while (update(factors, last, estimable)) {
      shares.forEach((observation, own) -> observation.stretch(stretch(own, factors)));
      fit.readjust();
      last = sums(fit);
      if (++rounds == MOST_ROUNDS) {
        diagnostics.warning(
            Source.NONE,
            "the variance components have not settled in "
                + MOST_ROUNDS
                + " rounds; choose fewer classes");
        break;
      }
    }
    return table(factors, relativeSigmas(fit, last, estimable), last, diagnostics);
  }

  private void classify(BoundObservation observation) {
    List<String> words = new ArrayList<>();
    for (String key : keys) {
      switch (key) {
        case "network" -> words.add(observation.network().name());
        case "type" -> words.add(observation.type().id());
        case "instrument" ->
            words.add(observation.options().find(key).map(Value::text).orElse("no instrument"));
        case "group" ->
            words.add(observation.group().map(group -> "group " + group.name()).orElse("no group"));
        default -> {
          // "vertical" divides an observation, below.
        }
      }
    }
    DMatrixRMaj all = CommonOps_DDRM.identity(observation.size());
    List<ValueSpec> specs = observation.type().values();
    if (!keys.contains("vertical")
        || specs.size() != 3
        || observation.points().isEmpty()
        || specs.stream().anyMatch(spec -> spec.residual() != Quantity.LENGTH)) {
      shares.put(observation, List.of(share(words, "", all)));
      return;
    }
    // Three lengths are x, y and z. Angles with residuals in metres have those north, east and up.
    Xyz up =
        specs.get(0).quantity() == Quantity.LENGTH
            ? observation.network().space().horizon(observation.points().get(0).start()).get(2)
            : Xyz.AXES.get(2);
    DMatrixRMaj vertical = Matrices.of(3, 3, (i, j) -> up.get(i) * up.get(j));
    CommonOps_DDRM.subtractEquals(all, vertical);
    shares.put(
        observation, List.of(share(words, "horizontal", all), share(words, "vertical", vertical)));
  }

  private Share share(List<String> words, String part, DMatrixRMaj projection) {
    String name =
        Stream.concat(words.stream(), Stream.of(part))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(", "));
    return new Share(
        names.computeIfAbsent(name.isEmpty() ? "other" : name, absent -> names.size()), projection);
  }

  private static DMatrixRMaj stretch(List<Share> own, double[] factors) {
    DMatrixRMaj sum = own.get(0).projection().createLike();
    own.forEach(
        share ->
            CommonOps_DDRM.addEquals(
                sum, Math.sqrt(factors[share.component()]), share.projection()));
    return sum;
  }

  /** Moves the factors on, unless all have settled. */
  private static boolean update(double[] factors, Sums[] sums, boolean[] estimable) {
    double[] next = factors.clone();
    boolean moved = false;
    for (int k = 0; k < next.length; k++) {
      if (estimable[k]) {
        // Correlations with another class can make a share negative, far from the solution.
        double ratio =
            sums[k].squares() > 0 && sums[k].redundancy() > 0
                ? sums[k].squares() / sums[k].redundancy()
                : 0.1;
        next[k] = Math.max(LEAST_FACTOR, factors[k] * ratio);
        moved |= Math.abs(next[k] / factors[k] - 1) > SETTLED;
      }
    }
    System.arraycopy(moved ? next : factors, 0, factors, 0, next.length);
    return moved;
  }

  private Sums[] sums(Fit fit) {
    Sums[] totals =
        IntStream.range(0, names.size()).mapToObj(k -> new Sums(k, 0, 0)).toArray(Sums[]::new);
    for (Sums each : fit.collect(this::sums)) {
      Sums total = totals[each.component()];
      totals[each.component()] =
          new Sums(
              each.component(),
              total.squares() + each.squares(),
              total.redundancy() + each.redundancy());
    }
    return totals;
  }

  private Stream<Sums> sums(BlockFit block) {
    Stream.Builder<Sums> sums = Stream.builder();
    block
        .block()
        .forEachUsed(
            (observation, first) -> {
              for (Share share : shares.getOrDefault(observation, List.of())) {
                double squares = 0;
                double redundancy = 0;
                for (int i = 0; i < observation.size(); i++) {
                  for (int j = 0; j < observation.size(); j++) {
                    squares +=
                        block.weighted(first + i)
                            * share.projection().get(i, j)
                            * block.residual(first + j);
                    redundancy +=
                        share.projection().get(i, j) * block.redundancy(first + j, first + i);
                  }
                }
                sums.add(new Sums(share.component(), squares, redundancy));
              }
            });
    return sums.build();
  }

  /** NaN for a class that is not estimated. */
  private double[] relativeSigmas(Fit fit, Sums[] sums, boolean[] estimable) {
    double[] sigmas = new double[sums.length];
    Arrays.setAll(sigmas, k -> estimable[k] ? Math.sqrt(2 / sums[k].redundancy()) : Double.NaN);
    if (sums.length <= MOST_CORRELATED) {
      DMatrixRMaj information = information(fit);
      DMatrixRMaj covariance =
          Matrices.inverse(
              Matrices.of(
                  sums.length,
                  sums.length,
                  (k, l) -> estimable[k] && estimable[l] ? information.get(k, l) : k == l ? 1 : 0));
      Arrays.setAll(sigmas, k -> estimable[k] ? Math.sqrt(covariance.get(k, k)) : Double.NaN);
    }
    return sigmas;
  }

  /** Half of y'W y, where a class's y is P v times the derivative of C by the log of its factor. */
  private DMatrixRMaj information(Fit fit) {
    int size = names.size();
    Map<Cluster, Map<Integer, Probe>> byCluster = new LinkedHashMap<>();
    for (Working each : fit.collect(this::working)) {
      byCluster
          .computeIfAbsent(each.probe().cluster(), cluster -> new TreeMap<>())
          .merge(each.component(), each.probe(), Probe::plus);
    }
    DMatrixRMaj own = new DMatrixRMaj(size, size);
    List<double[]> forces =
        Stream.generate(() -> new double[fit.corrections().length]).limit(size).toList();
    for (Map<Integer, Probe> probes : byCluster.values()) {
      probes.forEach((k, probe) -> probe.addTo(forces.get(k)));
      probes.forEach((k, probe) -> probes.forEach((l, other) -> own.add(k, l, probe.own(other))));
    }
    List<double[]> responses = forces.stream().map(double[]::clone).toList();
    fit.multiply(responses);
    return Matrices.of(
        size, size, (k, l) -> (own.get(k, l) - Matrices.dot(forces.get(k), responses.get(l))) / 2);
  }

  private Stream<Working> working(BlockFit block) {
    int size = block.covariance().numRows;
    Map<Integer, DMatrixRMaj> projected = new TreeMap<>();
    block
        .block()
        .forEachUsed(
            (observation, first) -> {
              DMatrixRMaj both =
                  Matrices.of(
                      observation.size(),
                      2,
                      (i, j) -> j == 0 ? block.residual(first + i) : block.weighted(first + i));
              for (Share share : shares.getOrDefault(observation, List.of())) {
                CommonOps_DDRM.insert(
                    Matrices.times(share.projection(), both),
                    projected.computeIfAbsent(share.component(), k -> new DMatrixRMaj(size, 2)),
                    first,
                    0);
              }
            });
    return projected.entrySet().stream()
        .map(
            entry -> {
              double[] y =
                  Matrices.times(block.covariance(), Matrices.columns(entry.getValue(), 1).data);
              Arrays.setAll(y, i -> (y[i] + entry.getValue().get(i, 0)) / 2);
              return new Working(entry.getKey(), block.probe(y));
            });
  }

  private Table table(double[] factors, double[] sigmas, Sums[] sums, Diagnostics diagnostics) {
    List<List<Object>> rows = new ArrayList<>();
    List<String> doubtful = new ArrayList<>();
    names.forEach(
        (name, k) -> {
          rows.add(
              List.of(
                  name,
                  factors[k],
                  factors[k] * sigmas[k],
                  Math.sqrt(factors[k]),
                  sums[k].redundancy()));
          if (Double.isNaN(sigmas[k])
              || sums[k].redundancy() < LEAST_REDUNDANCY / 2
              || factors[k] == LEAST_FACTOR) {
            doubtful.add("'" + name + "'");
          }
        });
    if (!doubtful.isEmpty()) {
      diagnostics.warning(
          Source.NONE,
          "the data do not determine the variance of "
              + Words.list(doubtful)
              + "; choose fewer classes");
    }
    return new Table(
        "varianceComponents",
        "Variance components, which the result uses",
        Columns.of("class", "factor", "sigma", "sigmaScale", "redundancy"),
        rows);
  }
}
