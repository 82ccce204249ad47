package org.tiepoint.core.internal.start;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Xyz;

/**
 * Computes the missing start coordinates of one network; docs/start-coordinates.md has the methods.
 */
public final class Placement implements Sketch {
  private static final Xyz UNKNOWN = new Xyz(Double.NaN, Double.NaN, Double.NaN);

  private final boolean local;
  private final Ground ground;
  private final Map<Station, Node> nodes = new LinkedHashMap<>();
  private final Map<List<Node>, Line> lines = new LinkedHashMap<>();
  private final Map<List<Object>, Round> rounds = new HashMap<>();
  private final Map<Node, Xyz> complete = new HashMap<>();
  private final Map<Node, Xyz> feet = new LinkedHashMap<>();
  private final Map<Line, List<Xyz>> partialVectors = new HashMap<>();
  private final ObservedPositions observed = new ObservedPositions();

  public Placement(Space space) {
    local = space instanceof Space.Local;
    ground = Ground.of(space);
  }

  /**
   * Takes the coordinates that the input gives; NaN where it gives none.
   *
   * @param position on an ellipsoid, at height zero if only latitude and longitude are given
   */
  public void given(Station point, Xyz position, double height) {
    Node node = node(point);
    node.height = height;
    if (!Double.isNaN(position.x() + position.y())) {
      feet.put(node, ground.foot(position));
      if (node.hasHeight()) {
        complete.put(node, position);
      }
    }
  }

  /** Places all the points that can be placed. */
  public Placed solve() {
    partialVectors.forEach(
        (line, parts) -> {
          Xyz vector = Agreement.middle(parts);
          if (Double.isFinite(vector.norm())) {
            line.vectors.add(vector);
          }
        });
    observed.addTo(feet, ground);
    Growth growth =
        new Search(ground, nodes.values(), lines.values()).run(feet, observed.astronomic(), local);
    return new Placed() {
      @Override
      public Xyz position(Station point) {
        Node node = node(point);
        if (complete.containsKey(node)) {
          return complete.get(node);
        }
        Xyz foot = growth.frame.foot(node);
        return ground.position(foot == null ? UNKNOWN : foot, node.height);
      }

      @Override
      public String reason(Station point) {
        return Reasons.of(node(point), growth);
      }
    };
  }

  @Override
  public void position(Station point, Xyz position) {
    observed.position(node(point), position);
  }

  @Override
  public void latitude(Station point, double latitude) {
    observed.latitude(node(point), latitude);
  }

  @Override
  public void longitude(Station point, double longitude) {
    observed.longitude(node(point), longitude);
  }

  @Override
  public void height(Station point, double height) {
    observed.height(node(point), height);
  }

  @Override
  public void vector(Station from, Station to, Xyz difference) {
    if (local) {
      heightDifference(from, to, difference.z());
    }
    Xyz known = local ? ground.foot(difference) : difference;
    line(from, to, 0)
        .ifPresent(
            line -> {
              Xyz along = known.times(line.sign(node(from)));
              if (Double.isFinite(along.norm())) {
                line.vectors.add(along);
              } else {
                partialVectors.computeIfAbsent(line, key -> new ArrayList<>()).add(along);
              }
            });
  }

  @Override
  public void direction(Object set, Station from, Station to, double reading) {
    line(from, to, reading)
        .ifPresent(
            line -> {
              Node station = node(from);
              Round round =
                  rounds.computeIfAbsent(List.of(set, station), key -> new Round(station));
              if (round.sights.isEmpty()) {
                station.rounds.add(round);
              }
              Round.Sight sight = new Round.Sight(round, line, reading);
              round.sights.add(sight);
              line.sights.add(sight);
            });
  }

  @Override
  public void azimuth(Station from, Station to, double azimuth) {
    line(from, to, azimuth)
        .ifPresent(line -> line.azimuths.add(new Line.Azimuth(node(from), azimuth)));
  }

  @Override
  public void horizontalDistance(Station from, Station to, double distance) {
    line(from, to, distance).ifPresent(line -> line.lengths.add(Math.abs(distance)));
  }

  @Override
  public void slopeDistance(
      Station from, Station to, double distance, double instrumentHeight, double targetHeight) {
    line(from, to, distance)
        .ifPresent(
            line ->
                line.slopes.add(
                    new Line.Raised(node(from), distance, targetHeight - instrumentHeight)));
  }

  @Override
  public void zenithAngle(
      Station from, Station to, double angle, double instrumentHeight, double targetHeight) {
    double firstFace = Math.abs(Measure.wrap(angle));
    line(from, to, angle)
        .ifPresent(
            line ->
                line.zeniths.add(
                    new Line.Raised(node(from), firstFace, targetHeight - instrumentHeight)));
  }

  @Override
  public void heightDifference(Station from, Station to, double difference) {
    line(from, to, difference)
        .ifPresent(line -> line.rises.add(line.sign(node(from)) * difference));
  }

  private Node node(Station point) {
    return nodes.computeIfAbsent(point, Node::new);
  }

  /** The line to which an observed value belongs, unless it says nothing. */
  private Optional<Line> line(Station from, Station to, double value) {
    Node start = node(from);
    Node end = node(to);
    if (start == end || !Double.isFinite(value)) {
      return Optional.empty();
    }
    Line line = lines.get(List.of(end, start));
    return Optional.of(
        line != null
            ? line
            : lines.computeIfAbsent(
                List.of(start, end),
                key -> {
                  Line made = new Line(start, end);
                  start.lines.add(made);
                  end.lines.add(made);
                  return made;
                }));
  }
}
