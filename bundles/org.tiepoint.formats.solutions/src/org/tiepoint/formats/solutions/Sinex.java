package org.tiepoint.formats.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/** The solution of a SINEX file, in the file's own units. */
final class Sinex {
  /** Those of the estimate, or else of the normal equations, in the order of their indices. */
  final List<Estimate> parameters;

  private final Source source;
  private final Map<String, SortedMap<Integer, Estimate>> lists;
  private final Map<String, Matrix> matrices;
  private final double varianceFactor;

  /** The kind is COVA, CORR or INFO. */
  record Matrix(Source source, String kind, double[] triangle) {}

  /** The indices of a site's position and, if it has one, of its velocity. */
  record Site(String name, int[] position, Optional<int[]> velocity) {}

  Sinex(
      Source source,
      Map<String, SortedMap<Integer, Estimate>> lists,
      Map<String, Matrix> matrices,
      double varianceFactor) {
    this.source = source;
    this.lists = lists;
    this.matrices = matrices;
    this.varianceFactor = varianceFactor;
    SortedMap<Integer, Estimate> main =
        lists.getOrDefault("ESTIMATE", lists.get("NORMAL_EQUATION_VECTOR"));
    if (main == null || main.lastKey() >= main.size()) {
      throw new InputException(
          source,
          "the file needs SOLUTION/ESTIMATE or normal equations, with every index from 1 on");
    }
    parameters = List.copyOf(main.values());
  }

  boolean hasEstimate() {
    return lists.containsKey("ESTIMATE")
        && (hasCovariance() || !matrices.containsKey("NORMAL_EQUATION_MATRIX"));
  }

  boolean hasCovariance() {
    return matrices.containsKey("MATRIX_ESTIMATE");
  }

  Covariance covariance() {
    return hasCovariance()
        ? covariance(matrices.get("MATRIX_ESTIMATE"))
        : Covariance.ofSigmas(parameters.stream().mapToDouble(Estimate::sigma).toArray());
  }

  /**
   * A site is named by its code, and by its point and solution number too where the code occurs
   * twice.
   */
  List<Site> sites() {
    Map<List<String>, Map<String, Integer>> bySite = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Estimate each = parameters.get(i);
      if ((Estimate.POSITION.contains(each.type()) || Estimate.VELOCITY.contains(each.type()))
          && bySite.computeIfAbsent(each.site(), key -> new HashMap<>()).put(each.type(), i)
              != null) {
        throw new InputException(
            each.source(),
            "site "
                + each.site().get(0)
                + " has "
                + each.type()
                + " twice under one solution number");
      }
    }
    Map<String, Long> uses =
        bySite.keySet().stream()
            .collect(Collectors.groupingBy(site -> site.get(0), Collectors.counting()));
    List<Site> sites = new ArrayList<>();
    bySite.forEach(
        (site, indices) -> {
          if (!indices.keySet().containsAll(Estimate.POSITION) || indices.size() % 3 != 0) {
            throw new InputException(
                parameters.get(Collections.min(indices.values())).source(),
                "site " + site.get(0) + " lacks a component of its position or its velocity");
          }
          Function<List<String>, int[]> three =
              types -> types.stream().mapToInt(indices::get).toArray();
          sites.add(
              new Site(
                  uses.get(site.get(0)) > 1 ? String.join("_", site) : site.get(0),
                  three.apply(Estimate.POSITION),
                  Optional.of(Estimate.VELOCITY).filter(types -> indices.size() > 3).map(three)));
        });
    return sites;
  }

  /**
   * The normal equations without constraints, in SI units. Velocities are parameters of this
   * network.
   */
  NormalSet unconstrained(String network) {
    int size = parameters.size();
    SortedMap<Integer, Estimate> apriori = lists.getOrDefault("APRIORI", new TreeMap<>());
    if (IntStream.range(0, size)
        .anyMatch(
            i ->
                !apriori.containsKey(i)
                    || !apriori.get(i).type().equals(parameters.get(i).type())
                    || !apriori.get(i).site().equals(parameters.get(i).site()))) {
      throw new InputException(
          source,
          "without constraints, the solution needs SOLUTION/APRIORI with the same parameters");
    }
    double[] start = IntStream.range(0, size).mapToDouble(i -> apriori.get(i).value()).toArray();
    Covariance matrix;
    IntToDoubleFunction side;
    if (matrices.containsKey("NORMAL_EQUATION_MATRIX")
        && lists.containsKey("NORMAL_EQUATION_VECTOR")) {
      Covariance given = sized(matrices.get("NORMAL_EQUATION_MATRIX"));
      matrix = Covariance.of(size, (i, j) -> given.get(i, j) / varianceFactor);
      side =
          i ->
              Optional.ofNullable(lists.get("NORMAL_EQUATION_VECTOR").get(i))
                      .orElseThrow(
                          () ->
                              new InputException(
                                  source, "the normal equations lack row " + (i + 1)))
                      .value()
                  / varianceFactor;
    } else {
      Covariance total = inverse(covariance(), source);
      Covariance prior = constraints(apriori);
      matrix = Covariance.of(size, (i, j) -> total.get(i, j) - prior.get(i, j));
      side =
          i ->
              IntStream.range(0, size)
                  .mapToDouble(j -> total.get(i, j) * (parameters.get(j).value() - start[j]))
                  .sum();
    }
    return set(network, start, matrix, side);
  }

  private NormalSet set(
      String network, double[] start, Covariance matrix, IntToDoubleFunction side) {
    int size = start.length;
    Map<String, Xyz> points = new LinkedHashMap<>();
    NormalSet.Term[] terms = new NormalSet.Term[size];
    Arrays.setAll(
        terms,
        i ->
            new NormalSet.Named(
                String.join(".", parameters.get(i).type(), network, Integer.toString(i + 1)),
                Unit.of(""),
                start[i]));
    for (Site site : sites()) {
      points.put(
          site.name(), Xyz.of(IntStream.of(site.position()).mapToDouble(i -> start[i]).toArray()));
      IntStream.range(0, 3)
          .forEach(
              axis -> {
                terms[site.position()[axis]] = new NormalSet.Shift(site.name(), Xyz.AXES.get(axis));
                site.velocity()
                    .map(indices -> indices[axis])
                    .ifPresent(
                        i ->
                            terms[i] =
                                new NormalSet.Named(
                                    "v" + "xyz".charAt(axis) + "." + network + "." + site.name(),
                                    Unit.of("mm/yr"),
                                    start[i] * parameters.get(i).unit()));
              });
    }
    return new NormalSet(
        new Space.Geocentric(Ellipsoid.GRS80),
        points,
        List.of(terms),
        Covariance.of(
            size, (i, j) -> matrix.get(i, j) / parameters.get(i).unit() / parameters.get(j).unit()),
        IntStream.range(0, size)
            .mapToObj(i -> side.applyAsDouble(i) / parameters.get(i).unit())
            .toList(),
        0,
        0,
        0);
  }

  /** Inverts a positive definite matrix. */
  static Covariance inverse(Covariance matrix, Source place) {
    DMatrixRMaj full = new DMatrixRMaj(matrix.size(), matrix.size());
    Arrays.setAll(full.data, i -> matrix.get(i / full.numCols, i % full.numCols));
    if (!CommonOps_DDRM.invertSPD(full, full) || MatrixFeatures_DDRM.hasUncountable(full)) {
      throw new InputException(place, "a matrix that must be inverted is singular or indefinite");
    }
    return Covariance.of(matrix.size(), full::get);
  }

  /** Their weights. A parameter with no a priori variance has none. */
  private Covariance constraints(SortedMap<Integer, Estimate> apriori) {
    Matrix given = matrices.get("MATRIX_APRIORI");
    if (given != null && "INFO".equals(given.kind())) {
      return sized(given);
    }
    Covariance prior =
        given == null
            ? Covariance.ofSigmas(
                IntStream.range(0, parameters.size())
                    .mapToDouble(i -> apriori.get(i).sigma())
                    .toArray())
            : covariance(given);
    Covariance weights =
        inverse(
            Covariance.of(
                prior.size(), (i, j) -> i == j && prior.get(i, i) == 0 ? 1 : prior.get(i, j)),
            source);
    return Covariance.of(prior.size(), (i, j) -> prior.get(i, i) == 0 ? 0 : weights.get(i, j));
  }

  private Covariance covariance(Matrix matrix) {
    Covariance given = sized(matrix);
    return switch (matrix.kind()) {
      case "INFO" -> inverse(given, matrix.source());
      // The diagonal of a correlation matrix holds the sigmas.
      case "CORR" ->
          Covariance.of(
              given.size(),
              (i, j) -> given.get(i, i) * given.get(j, j) * (i == j ? 1 : given.get(i, j)));
      default -> given;
    };
  }

  private Covariance sized(Matrix matrix) {
    return Covariance.ofTriangle(
        Arrays.copyOf(matrix.triangle(), Covariance.index(parameters.size(), 0)));
  }
}
