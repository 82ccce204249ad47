package org.tiepoint.core.internal.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Real;
import org.tiepoint.core.internal.binding.BoundNetwork;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.normals.StiffenedNormals;
import org.tiepoint.core.internal.problem.ExactRow;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Problem;
import org.tiepoint.core.internal.problem.Unknowns;
import org.tiepoint.geodesy.Xyz;

/**
 * What the equations leave free, and the inner constraints that fix it. No prior is ever hidden.
 */
public final class Datum {
  /** The squared cosine below which a condition does not see a motion. */
  private static final double UNSEEN = 1e-14;

  private final Problem problem;
  private final StiffenedNormals normals;
  private final NullSpace nullSpace;
  private final List<InnerConstraints> constraints = new ArrayList<>();
  private final int defect;

  /** Throws an {@link InputException} that explains whatever stays free. */
  public Datum(Problem problem, StiffenedNormals normals, List<double[]> responses) {
    this.problem = problem;
    this.normals = normals;
    nullSpace = NullSpace.of(normals, problem.unknowns(), responses);
    List<BoundNetwork.Inner> requests =
        problem.networks().stream().flatMap(network -> network.inner().stream()).toList();
    if (!requests.isEmpty()) {
      Parts parts = new Parts(problem);
      // Requests that name no motions share one minimum, if they are for one part.
      Map<Object, List<BoundNetwork.Inner>> joint = new LinkedHashMap<>();
      for (BoundNetwork.Inner request : requests) {
        // Other parts than the one with most of the points stay free, and are reported as such.
        for (List<BoundStation> points : parts.of(request.points()).stream().limit(1).toList()) {
          Object key =
              request.motions().isEmpty() ? parts.around(points.get(0)).get(0) : new Object();
          joint
              .computeIfAbsent(key, each -> new ArrayList<>())
              .add(
                  new BoundNetwork.Inner(
                      request.source(), points, request.axes(), request.motions()));
        }
      }
      joint.values().forEach(each -> constrain(each, parts));
    }
    List<ExactRow> rows = rows();
    if (!unseen(nullSpace.free(), rows).isEmpty()) {
      Diagnostics messages = new Diagnostics();
      explain(nullSpace.free(), messages::error);
      messages.failOnErrors();
    }
    defect = nullSpace.all().size() - unseen(nullSpace.all(), rows).size();
  }

  /**
   * Unknowns of three points far apart in each free network. Springs there hold it firmly, whereas
   * those at the last pivots may be so close together that precision is lost.
   */
  public static int[] anchors(Problem problem) {
    Unknowns unknowns = problem.unknowns();
    List<Real> coordinates = new ArrayList<>();
    for (BoundNetwork network : problem.networks()) {
      List<BoundStation> points =
          network.inner().isEmpty()
              ? List.of()
              : network.points().stream().filter(unknowns::isObserved).toList();
      if (!points.isEmpty()) {
        BoundStation a = farthest(points, place -> place.minus(points.get(0).start()));
        BoundStation b = farthest(points, place -> place.minus(a.start()));
        BoundStation c =
            farthest(points, place -> place.minus(a.start()).cross(place.minus(b.start())));
        Stream.of(a, b, c).forEach(point -> coordinates.addAll(unknowns.of(point).components()));
      }
    }
    return Arrays.stream(unknowns.columnsOf(coordinates)).filter(unknowns::isCoordinate).toArray();
  }

  /** The inner constraints at the current positions. */
  public List<ExactRow> rows() {
    return constraints.stream().flatMap(each -> each.rows().stream()).toList();
  }

  /** The number of motions that the observations and the fixed points leave free. */
  public int defect() {
    return defect;
  }

  /** In words, what holds a network in place. */
  public String describe(BoundNetwork network) {
    List<String> words = new ArrayList<>();
    List<String> fixed =
        network.points().stream()
            .filter(point -> !point.fixed().isEmpty())
            .map(BoundStation::name)
            .toList();
    if (!fixed.isEmpty()) {
      words.add("fixed " + Words.named("point", fixed));
    }
    if (!network.weighted().isEmpty()) {
      words.add(
          "weighted "
              + Words.named(
                  "point",
                  network.weighted().stream()
                      .map(each -> each.point().name())
                      .distinct()
                      .toList()));
    }
    constraints.stream()
        .filter(each -> each.network() == network)
        .forEach(each -> each.description().ifPresent(words::add));
    return words.isEmpty() ? "given by the observations" : String.join("; ", words);
  }

  /** Warns of inner constraints that do more than choose a datum. */
  public void warn(Diagnostics diagnostics) {
    constraints.forEach(each -> each.warn(diagnostics));
  }

  /** Warns of the motions that are all but free: the likely cause, where the iteration fails. */
  public void explainWeakness(Diagnostics diagnostics) {
    if (!unseen(nullSpace.all(), rows()).isEmpty()) {
      explain(
          nullSpace.all(),
          (place, message) -> diagnostics.warning(place, "very nearly, " + message));
    }
  }

  private void explain(List<double[]> motions, BiConsumer<Source, String> messages) {
    List<ExactRow> rows = rows();
    new Defects(
            problem,
            normals,
            some -> unseen(Matrices.orthonormal(some, normals::product, 0), rows).isEmpty(),
            messages)
        .explain(motions);
  }

  private void constrain(List<BoundNetwork.Inner> requests, Parts parts) {
    List<BoundStation> points =
        requests.stream().flatMap(request -> request.points().stream()).distinct().toList();
    // In a flat world a defect is exact, and a weak motion is determined, however weakly.
    List<double[]> candidates =
        points.get(0).network().isLocal() ? nullSpace.free() : nullSpace.all();
    RigidMotions motions =
        new RigidMotions(
            problem.unknowns(), normals, parts.around(points.get(0)), points, candidates);
    constraints.add(new InnerConstraints(problem.unknowns(), requests, points, motions));
  }

  /** The combinations of these motions that no row sees. */
  private List<double[]> unseen(List<double[]> motions, List<ExactRow> rows) {
    double[] lengths =
        rows.stream().mapToDouble(row -> Math.sqrt(row.share(normals.stiffness()))).toArray();
    DMatrixRMaj cosines =
        Matrices.of(
            rows.size(),
            motions.size(),
            (i, k) -> lengths[i] == 0 ? 0 : rows.get(i).dot(motions.get(k)) / lengths[i]);
    return Matrices.combine(
        motions,
        Matrices.eigen(Matrices.transposeTimes(cosines, cosines)).where(value -> value < UNSEEN));
  }

  private static BoundStation farthest(List<BoundStation> points, UnaryOperator<Xyz> measure) {
    return Collections.max(
        points, Comparator.comparingDouble(point -> measure.apply(point.start()).norm()));
  }
}
