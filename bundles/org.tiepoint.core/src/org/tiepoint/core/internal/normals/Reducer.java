package org.tiepoint.core.internal.normals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.NormalsFile;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.api.solver.Solver;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.problem.Cluster;
import org.tiepoint.core.internal.problem.Extras;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Step;
import org.tiepoint.core.internal.problem.Unknown;
import org.tiepoint.core.internal.problem.Unknowns;
import org.tiepoint.geodesy.Xyz;

/**
 * Eliminates all but some unknowns. Those stay at their start values while the others are iterated,
 * so the network needs no datum.
 *
 * <p>With springs S on the kept unknowns, their block of the inverse is (N + S)⁻¹, where N is the
 * reduced matrix.
 */
public final class Reducer {
  private static final int MOST_STEPS = 30;

  /** In sigmas. */
  private static final double SETTLED = 1e-4;

  private final Problem problem;
  private final Unknowns unknowns;
  private final StiffenedNormals normals;
  private final Value list;
  private final int[] kept;

  /**
   * Keeps the points and the parameters that a list names. A name that ends in * stands for all
   * parameters that begin so.
   */
  public Reducer(Problem problem, Solver solver, Value list, Progress progress) {
    this.problem = problem;
    this.list = list;
    unknowns = problem.unknowns();
    normals = new StiffenedNormals(problem, solver, progress);
    if (problem.networks().size() > 1
        || !problem.exactRows().isEmpty()
        || !problem.networks().get(0).inner().isEmpty()) {
      throw new InputException(
          problem.networks().get(0).source(),
          "normal equations hold one network, with no exact conditions and no inner constraints; put those where the parts are added");
    }
    kept = list.items().stream().flatMapToInt(this::ids).distinct().sorted().toArray();
    if (kept.length == 0 || kept.length > NormalsFile.MOST_UNKNOWNS) {
      throw list.fault(
          "between 1 and "
              + NormalsFile.MOST_UNKNOWNS
              + " unknowns can be kept, not "
              + kept.length);
    }
  }

  public NormalSet reduce() {
    normals.analyse();
    for (int count = 0; count < MOST_STEPS; count++) {
      normals.factor(kept);
      int[] springs = normals.springs();
      if (springs.length > kept.length) {
        int loose = springs[springs.length - 1];
        throw new InputException(
            unknowns.source(loose),
            "the kept unknowns do not determine "
                + unknowns.name(loose)
                + "; keep that too, or add observations");
      }
      List<double[]> responses = normals.responses(kept.length);
      // In units of the springs, all of order one.
      DMatrixRMaj stiffened =
          Matrices.inverse(
              Matrices.of(kept.length, kept.length, (i, j) -> root(i) * responses.get(j)[kept[i]]));
      double[] corrections = normals.rightHandSide();
      normals.solve(List.of(corrections));
      double[] forces =
          Matrices.times(
              stiffened,
              IntStream.range(0, kept.length)
                  .mapToDouble(i -> root(i) * corrections[kept[i]])
                  .toArray());
      IntStream.range(0, kept.length)
          .forEach(i -> Matrices.addTo(corrections, -forces[i], responses.get(i)));
      IntStream.of(kept).forEach(id -> corrections[id] = 0);
      Step step = problem.step(corrections);
      if (step.largestEffect() < SETTLED) {
        return set(stiffened, forces, step.vtpv());
      }
      unknowns.move(step, 1);
      if (problem.linearise() == Cluster.Change.PATTERN) {
        normals.analyse();
      }
    }
    throw list.fault(
        "the other unknowns do not converge while these stay at their start values; give better ones");
  }

  private NormalSet set(DMatrixRMaj stiffened, double[] forces, double vtpv) {
    Map<String, Xyz> points = new LinkedHashMap<>();
    List<NormalSet.Term> terms = new ArrayList<>();
    for (int id : kept) {
      if (unknowns.isCoordinate(id)) {
        BoundStation point = unknowns.point(id);
        points.put(
            point.name(),
            Xyz.of(
                IntStream.range(0, 3)
                    .mapToDouble(axis -> point.lacks(axis) ? Double.NaN : point.start().get(axis))
                    .toArray()));
        terms.add(
            new NormalSet.Shift(
                point.name(),
                point.basis().get(id % 3).direction(point.network().space(), point.start())));
      } else {
        Unknown parameter = unknowns.parameter(id);
        terms.add(
            new NormalSet.Named(
                parameter.name(), parameter.unit(), unknowns.of(parameter).value()));
      }
    }
    Extras.Account earlier = problem.extras().eliminated();
    return new NormalSet(
        problem.networks().get(0).space(),
        points,
        terms,
        Covariance.of(
            kept.length,
            (i, j) ->
                root(i)
                    * root(j)
                    * ((stiffened.get(i, j) + stiffened.get(j, i)) / 2 - (i == j ? 1 : 0))),
        IntStream.range(0, kept.length).mapToObj(i -> root(i) * forces[i]).toList(),
        vtpv + earlier.vtpv(),
        problem.clusters().stream().mapToInt(cluster -> cluster.design().numRows).sum()
            + earlier.observations(),
        problem.unknownCount() - kept.length);
  }

  private double root(int index) {
    return Math.sqrt(normals.stiffness()[kept[index]]);
  }

  private IntStream ids(Value item) {
    String name = item.text();
    BoundNetwork network = problem.networks().get(0);
    int[] parameters =
        unknowns.parameters().stream()
            .filter(each -> !each.isPrivate() && !each.isHeld())
            .filter(
                each ->
                    name.endsWith("*")
                        ? each.name().startsWith(name.substring(0, name.length() - 1))
                        : each.name().equals(name))
            .mapToInt(Unknown::id)
            .toArray();
    if (parameters.length > 0 && network.station(name).isEmpty()) {
      return IntStream.of(parameters);
    }
    BoundStation point = network.require(name, item.source());
    if (!point.fixed().isEmpty()) {
      throw item.fault(
          "point " + name + " is fixed; fix it where the parts are added, and not here");
    }
    return IntStream.range(3 * point.index(), 3 * point.index() + 3).filter(unknowns::isActive);
  }
}
