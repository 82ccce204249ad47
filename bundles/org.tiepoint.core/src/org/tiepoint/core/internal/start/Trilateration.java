package org.tiepoint.core.internal.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tiepoint.geodesy.Xyz;

/**
 * Finds a point in space, or just its height, from slope distances to points that have all three.
 */
final class Trilateration {
  private static final int MOST_PROPOSING = 6;

  private final Growth growth;
  private final Node node;
  private final Ground.Chart chart;
  private final List<Sphere> spheres = new ArrayList<>();

  /** The centre is north, east and up in the horizon of the chart's origin. */
  private record Sphere(Xyz centre, double radius) {}

  private Trilateration(Growth growth, Node node, List<Line> lines) {
    this.growth = growth;
    this.node = node;
    Frame frame = growth.frame;
    chart = frame.ground.chart(frame.foot(frame.has(node) ? node : lines.get(0).other(node)));
    for (Line line : lines) {
      Node from = line.other(node);
      Line.Raised slope = Line.middle(line.slopes);
      Plan plan = chart.plan(frame.foot(from));
      double up = from.height - slope.liftFrom(from) - frame.ground.drop(plan.length());
      spheres.add(new Sphere(new Xyz(plan.north(), plan.east(), up), slope.value()));
    }
  }

  /** Completes those of the points whose distances leave no doubt about above and below. */
  static void complete(Collection<Node> nodes, Growth growth, Heights heights) {
    Deque<Node> waiting = new ArrayDeque<>(nodes);
    while (!waiting.isEmpty()) {
      Node node = waiting.remove();
      if (node.hasHeight()) {
        continue;
      }
      List<Line> lines =
          node.lines.stream()
              .filter(
                  line ->
                      !line.slopes.isEmpty()
                          && line.other(node).hasHeight()
                          && growth.frame.has(line.other(node)))
              .toList();
      if (!lines.isEmpty() && new Trilateration(growth, node, lines).solve(heights)) {
        node.lines.forEach(line -> waiting.add(line.other(node)));
      }
    }
  }

  private boolean solve(Heights heights) {
    Frame frame = growth.frame;
    List<Locus> loci =
        frame.has(node) ? List.of() : Fix.loci(node, frame, growth.reductions, chart);
    ToDoubleFunction<Xyz> cost =
        place ->
            spheres.stream()
                    .mapToDouble(
                        sphere ->
                            Agreement.cost(place.minus(sphere.centre).norm() / sphere.radius - 1))
                    .sum()
                + loci.stream()
                    .mapToDouble(locus -> Agreement.cost(locus.misfit(plan(place))))
                    .sum();
    List<Xyz> best =
        (frame.has(node) ? onVertical() : inSpace())
            .stream()
                .filter(twins -> Double.isFinite(twins.get(0).norm()))
                .map(twins -> twins.stream().sorted(Comparator.comparingDouble(cost)).toList())
                .min(Comparator.comparingDouble(twins -> cost.applyAsDouble(twins.get(0))))
                .orElse(List.of());
    if (best.isEmpty()
        || cost.applyAsDouble(best.get(1)) - cost.applyAsDouble(best.get(0)) < Agreement.DECISIVE) {
      return false;
    }
    Xyz place = best.get(0);
    heights.set(node, place.z() + frame.ground.drop(plan(place).length()));
    if (!frame.has(node)) {
      growth.place(node, chart.foot(plan(place)), false);
    }
    return true;
  }

  private List<List<Xyz>> onVertical() {
    return spheres.stream()
        .limit(MOST_PROPOSING)
        .map(sphere -> twins(new Xyz(0, 0, sphere.centre.z()), Xyz.AXES.get(2), sphere))
        .toList();
  }

  private List<List<Xyz>> inSpace() {
    List<List<Xyz>> found = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_PROPOSING, spheres.size()); i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          found.add(meet(spheres.get(i), spheres.get(j), spheres.get(k)));
        }
      }
    }
    return found;
  }

  private static List<Xyz> meet(Sphere first, Sphere second, Sphere third) {
    Xyz u = second.centre.minus(first.centre);
    Xyz v = third.centre.minus(first.centre);
    Xyz normal = u.cross(v);
    double square = first.radius * first.radius;
    double alongU = (square - second.radius * second.radius + u.dot(u)) / 2;
    double alongV = (square - third.radius * third.radius + v.dot(v)) / 2;
    Xyz inPlane =
        v.cross(normal)
            .times(alongU)
            .plus(normal.cross(u).times(alongV))
            .times(1 / normal.dot(normal));
    return twins(first.centre.plus(inPlane), normal.times(1 / normal.norm()), first);
  }

  /** Where a line meets a sphere, given its point nearest the centre; NaN if it misses. */
  private static List<Xyz> twins(Xyz nearest, Xyz direction, Sphere sphere) {
    Xyz offset = nearest.minus(sphere.centre);
    Xyz half = direction.times(Math.sqrt(sphere.radius * sphere.radius - offset.dot(offset)));
    return List.of(nearest.plus(half), nearest.minus(half));
  }

  private static Plan plan(Xyz place) {
    return new Plan(place.x(), place.y());
  }
}
