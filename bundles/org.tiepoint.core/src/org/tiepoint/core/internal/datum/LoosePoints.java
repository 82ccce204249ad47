package org.tiepoint.core.internal.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.core.internal.problem.Matrices;
import org.tiepoint.core.internal.problem.Unknowns;
import org.tiepoint.geodesy.Xyz;

/** Finds the points of a connected part that can move while most of the others stay. */
final class LoosePoints {
  /** Of the largest movement: a smaller one is none. */
  private static final double STILL = 1e-3;

  private static final int FITTING_ROUNDS = 25;
  private static final int MOST_MESSAGES = 12;

  private final Unknowns unknowns;
  private final List<BoundStation> part;
  private final List<Xyz[]> rigid;

  /** The part may be free to make these motions as a whole, which is another matter. */
  LoosePoints(Unknowns unknowns, List<BoundStation> part, List<double[]> rigid) {
    this.unknowns = unknowns;
    this.part = part;
    this.rigid = rigid.stream().map(this::field).toList();
  }

  /** Names the points and directions that three random free motions move. */
  void explain(List<double[]> motions, BiConsumer<Source, String> messages) {
    List<Xyz[]> fields = motions.stream().map(this::field).map(this::againstMajority).toList();
    double largest = fields.stream().flatMap(Arrays::stream).mapToDouble(Xyz::norm).max().orElse(0);
    Map<String, List<BoundStation>> byDirection = new LinkedHashMap<>();
    for (int i = 0; i < part.size(); i++) {
      BoundStation point = part.get(i);
      List<Xyz> horizon = point.network().space().horizon(point.start());
      int at = i;
      DMatrixRMaj moves =
          Matrices.of(
              fields.size(), 3, (k, axis) -> fields.get(k)[at].dot(horizon.get(axis)) / largest);
      DMatrixRMaj free =
          Matrices.eigen(Matrices.transposeTimes(moves, moves))
              .where(value -> value > STILL * STILL);
      if (free.numCols > 0) {
        byDirection.computeIfAbsent(direction(free), words -> new ArrayList<>()).add(point);
      }
    }
    if (byDirection.size() > MOST_MESSAGES) {
      List<BoundStation> all = byDirection.values().stream().flatMap(List::stream).toList();
      byDirection =
          Map.of(
              "in some direction; add observations that tie them to other points, or fix them",
              all);
    }
    byDirection.forEach(
        (words, points) ->
            messages.accept(
                points.get(0).source(),
                "the observations do not determine "
                    + Words.named("point", points.stream().map(BoundStation::name).toList())
                    + " "
                    + words));
  }

  /** Columns of north, east and up, in words and with the remedy. */
  private static String direction(DMatrixRMaj free) {
    double[] up = Matrices.part(free, 2, 0, 1, free.numCols).data;
    double vertical = Matrices.dot(up, up);
    if (free.numCols == 1 && vertical > 0.99) {
      return "in height; observe the height, fix it, or set dimension = 2 to leave it out";
    }
    if (free.numCols == 1) {
      long azimuth =
          Math.floorMod(
              Math.round(Math.toDegrees(Math.atan2(free.get(1, 0), free.get(0, 0)))), 180);
      return "along azimuth "
          + azimuth
          + "°"
          + (vertical > 0.01 ? " and in height" : "")
          + "; add an observation that changes along that line, such as a distance along it or a direction across it";
    }
    return free.numCols == 2 && vertical < 0.01
        ? "in position; add horizontal observations, fix the position, or set dimension = 1 to leave it out"
        : "in " + free.numCols + " directions; add observations from other points";
  }

  private Xyz[] field(double[] motion) {
    return part.stream()
        .map(point -> Unknowns.displacement(unknowns.of(point), motion))
        .toArray(Xyz[]::new);
  }

  /** Takes out the rigid motion that stills the most points, by reweighting. */
  private Xyz[] againstMajority(Xyz[] field) {
    Xyz[] rest = field.clone();
    double[] weights = new double[rest.length];
    Arrays.fill(weights, 1);
    for (int round = 0; round < FITTING_ROUNDS && !rigid.isEmpty(); round++) {
      DMatrixRMaj normal =
          Matrices.of(
              rigid.size(), rigid.size(), (a, b) -> product(rigid.get(a), weights, rigid.get(b)));
      double[] shares =
          Matrices.times(
              Matrices.inverse(normal),
              rigid.stream().mapToDouble(motion -> product(motion, weights, rest)).toArray());
      for (int k = 0; k < shares.length; k++) {
        for (int i = 0; i < rest.length; i++) {
          rest[i] = rest[i].minus(rigid.get(k)[i].times(shares[k]));
        }
      }
      double floor = STILL * STILL * Arrays.stream(rest).mapToDouble(Xyz::norm).max().orElseThrow();
      // First the least sum of lengths, which has no false minimum; then the fewest that are not
      // zero.
      double power = round < FITTING_ROUNDS / 2 ? -1 : -2;
      Arrays.setAll(weights, i -> Math.pow(Math.max(floor, rest[i].norm()), power));
    }
    return rest;
  }

  private static double product(Xyz[] one, double[] weights, Xyz[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> weights[i] * one[i].dot(other[i])).sum();
  }
}
