package org.tiepoint.core.internal.start;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.tiepoint.api.equations.Sketch;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Xyz;

/** Computes the missing start coordinates of one network. */
public final class Placement implements Sketch {
  private static final Xyz UNKNOWN = new Xyz(Double.NaN, Double.NaN, Double.NaN);

  private final Map<Station, Xyz> known = new LinkedHashMap<>();
  private final Map<Station, Map<Station, Xyz>> vectors = new LinkedHashMap<>();

  public Placement(Space space) {
    Objects.requireNonNull(space);
  }

  /** Takes the coordinates that the input gives; NaN where it gives none. */
  public void given(Station point, Xyz position, double height) {
    known.put(point, position);
  }

  /** Places all the points that can be placed. */
  public Placed solve() {
    Deque<Station> waiting = new ArrayDeque<>(known.keySet());
    while (!waiting.isEmpty()) {
      Station from = waiting.remove();
      vectors
          .getOrDefault(from, Map.of())
          .forEach(
              (to, difference) -> {
                if (known.putIfAbsent(to, known.get(from).plus(difference)) == null) {
                  waiting.add(to);
                }
              });
    }
    return new Placed() {
      @Override
      public Xyz position(Station point) {
        return known.getOrDefault(point, UNKNOWN);
      }

      @Override
      public String reason(Station point) {
        return "no vector leads to it from a known point";
      }
    };
  }

  @Override
  public void position(Station point, Xyz position) {
    known.putIfAbsent(point, position);
  }

  @Override
  public void vector(Station from, Station to, Xyz difference) {
    vectors.computeIfAbsent(from, key -> new LinkedHashMap<>()).put(to, difference);
    vectors.computeIfAbsent(to, key -> new LinkedHashMap<>()).put(from, difference.times(-1));
  }

  @Override
  public void latitude(Station point, double latitude) {}

  @Override
  public void longitude(Station point, double longitude) {}

  @Override
  public void height(Station point, double height) {}

  @Override
  public void direction(Object set, Station from, Station to, double reading) {}

  @Override
  public void azimuth(Station from, Station to, double azimuth) {}

  @Override
  public void horizontalDistance(Station from, Station to, double distance) {}

  @Override
  public void slopeDistance(
      Station from, Station to, double distance, double instrumentHeight, double targetHeight) {}

  @Override
  public void zenithAngle(
      Station from, Station to, double angle, double instrumentHeight, double targetHeight) {}

  @Override
  public void heightDifference(Station from, Station to, double difference) {}
}
