package org.tiepoint.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.result.ErrorEllipse;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;

/** What a map of a result shows, laid out in a plane. */
public final class Chart {
  private final Plane projection;
  private final double level;
  private final List<Mark> points = new ArrayList<>();
  private final List<Line> sights = new ArrayList<>();
  private final List<Arrow> misfits = new ArrayList<>();
  private final int omitted;

  /** A point, with its confidence ellipse and its shift from the start coordinates. */
  record Mark(PointResult point, Xyz at, ErrorEllipse ellipse, Xyz shift) {}

  /** One sight of an observation. */
  record Line(ObservationResult observation, Xyz from, Xyz to, Pen.Ink ink) {}

  /** A horizontal residual, in metres. */
  record Arrow(Xyz at, Xyz size) {}

  /** Where networks on the earth and local ones are mixed, it shows those on the earth. */
  public Chart(Result result) {
    List<PointResult> placed =
        result.points().stream()
            .filter(point -> !Double.isNaN(point.position().x() + point.position().y()))
            .toList();
    projection = Plane.of(placed);
    level = result.statistics().levels().confidence();
    Map<String, Map<String, Mark>> byName = new HashMap<>();
    for (PointResult point : placed) {
      if (point.geodetic().isPresent() == projection.isEarth()) {
        Xyz shift =
            point.transformed()
                ? Xyz.ZERO
                : Plane.level(point, point.position().minus(point.station().start()));
        Mark mark =
            new Mark(
                point, projection.place(point), result.statistics().levels().ellipse(point), shift);
        points.add(mark);
        byName.computeIfAbsent(point.network(), name -> new HashMap<>()).put(point.id(), mark);
      }
    }
    omitted = result.points().size() - points.size();
    for (ObservationResult observation : result.observations()) {
      Map<String, Mark> network = byName.getOrDefault(observation.network(), Map.of());
      add(
          observation,
          observation.points().stream().map(network::get).filter(Objects::nonNull).toList());
    }
    sights.sort(Comparator.comparing(Line::ink).reversed());
  }

  private void add(ObservationResult observation, List<Mark> ends) {
    if (ends.isEmpty()) {
      return;
    }
    Xyz from = ends.get(0).at();
    double strain = Verdict.strain(observation);
    Pen.Ink ink =
        strain > 1
            ? Pen.Ink.FAILED
            : strain > 0.6
                ? Pen.Ink.DOUBTFUL
                : observation.test().isPresent() ? Pen.Ink.SOUND : Pen.Ink.UNTESTED;
    ends.stream()
        .skip(ends.size() > 1 || strain <= 1 ? 1 : 0)
        .forEach(end -> sights.add(new Line(observation, from, end.at(), ink)));
    String names =
        observation.components().stream()
            .map(value -> value.spec().name())
            .collect(Collectors.joining());
    if (observation.used() && List.of("xyz", "dxdydz", "latlonh").contains(names)) {
      Xyz residual =
          Xyz.of(
              observation.components().stream()
                  .mapToDouble(ObservationResult.Component::residual)
                  .toArray());
      Xyz flat =
          "latlonh".equals(names)
              ? new Xyz(residual.y(), residual.x(), 0)
              : Plane.level(ends.get(0).point(), residual);
      misfits.add(new Arrow(from.plus(ends.get(ends.size() - 1).at()).times(0.5), flat));
    }
  }

  /** Whether no point has a place on a map, as in a levelling network. */
  public boolean isEmpty() {
    return points.isEmpty();
  }

  /** The number of points that have no place on it. */
  public int leftOut() {
    return omitted;
  }

  /** The view that shows all of it. */
  public Viewport whole(int width, int height) {
    DoubleSummaryStatistics east =
        points.stream().mapToDouble(mark -> mark.at().x()).summaryStatistics();
    DoubleSummaryStatistics north =
        points.stream().mapToDouble(mark -> mark.at().y()).summaryStatistics();
    double scale =
        Math.min(
            Math.max(40, width - 160) / Math.max(1, east.getMax() - east.getMin()),
            Math.max(40, height - 170) / Math.max(1, north.getMax() - north.getMin()));
    return new Viewport(
        (east.getMin() + east.getMax()) / 2,
        (north.getMin() + north.getMax()) / 2 - 20 / scale,
        scale,
        width,
        height);
  }

  /** The point or else the observation near a pixel. */
  public Optional<Object> pick(Viewport view, double x, double y) {
    Xyz at = view.place(x, y);
    double reach = 7 / view.scale();
    Optional<Object> point =
        points.stream()
            .filter(mark -> mark.at().minus(at).norm() < reach)
            .min(Comparator.comparingDouble(mark -> mark.at().minus(at).norm()))
            .map(Mark::point);
    return point.or(
        () ->
            sights.stream()
                .filter(line -> distance(line, at) < reach)
                .min(
                    Comparator.comparingDouble(
                            (Line line) -> Math.rint(distance(line, at) * view.scale()))
                        .thenComparing(Line::ink))
                .map(Line::observation));
  }

  /** Where a point is, or the ends of an observation's sights. */
  public List<Xyz> places(Object item) {
    return Stream.concat(
            points.stream().filter(mark -> mark.point().equals(item)).map(Mark::at),
            sights.stream()
                .filter(line -> line.observation().equals(item))
                .flatMap(line -> Stream.of(line.from(), line.to())))
        .toList();
  }

  private static double distance(Line line, Xyz at) {
    Xyz along = line.to().minus(line.from());
    double share =
        Math.max(
            0,
            Math.min(
                1,
                at.minus(line.from()).dot(along) / Math.max(Double.MIN_NORMAL, along.dot(along))));
    return line.from().plus(along.times(share)).minus(at).norm();
  }

  Plane plane() {
    return projection;
  }

  double confidence() {
    return level;
  }

  List<Mark> marks() {
    return points;
  }

  /** The gravest last, so that they lie on top. */
  List<Line> lines() {
    return sights;
  }

  List<Arrow> residuals() {
    return misfits;
  }
}
