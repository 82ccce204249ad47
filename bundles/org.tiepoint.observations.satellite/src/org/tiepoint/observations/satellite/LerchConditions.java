package org.tiepoint.observations.satellite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/**
 * The conditions of one image without its satellite position: Lerch (1974), appendix. The two
 * cameras whose rays meet most steeply give one coplanarity condition. Each further camera gives
 * one with each of those two, and each laser gives a length condition.
 */
final class LerchConditions implements Equations.Rows {
  /** The sine of the angle between two planes, below which their conditions nearly repeat. */
  private static final double LEAST_SINE = 0.05;

  /** The two base cameras, the other cameras, then the lasers. */
  private final List<Sighting> sightings;

  private final int cameras;
  private final boolean[] flat;

  private LerchConditions(List<Sighting> directions, List<Sighting> ranges) {
    sightings = Stream.concat(directions.stream(), ranges.stream()).toList();
    cameras = directions.size();
    flat = new boolean[cameras];
    Ray first = directions.get(0).ray();
    Ray second = directions.get(1).ray();
    for (int i = 2; i < cameras; i++) {
      Ray ray = directions.get(i).ray();
      Xyz one = ray.unit().cross(first.unit());
      Xyz other = ray.unit().cross(second.unit());
      flat[i] =
          Math.min(one.norm(), other.norm()) < LEAST_SINE
              || one.cross(other).norm() < LEAST_SINE * one.norm() * other.norm();
    }
  }

  /** The conditions of two or more directions, whose rays meet, and of any ranges. */
  static Equations of(List<Sighting> directions, List<Sighting> ranges) {
    List<Ray> rays = directions.stream().map(Sighting::ray).toList();
    int first = 0;
    int second = 1;
    for (int i = 0; i < rays.size(); i++) {
      for (int j = i + 1; j < rays.size(); j++) {
        if (rays.get(i).sineTo(rays.get(j)) > rays.get(first).sineTo(rays.get(second))) {
          first = i;
          second = j;
        }
      }
    }
    List<Sighting> ordered = new ArrayList<>(directions);
    Collections.swap(ordered, 0, first);
    Collections.swap(ordered, 1, second);
    LerchConditions rows = new LerchConditions(ordered, ranges);
    return Equations.conditions(rows.sightings.stream().map(Sighting::observation).toList(), rows);
  }

  @Override
  public List<Real> at(State state, List<Real> adjusted) {
    List<Vector> stations = sightings.stream().map(each -> state.of(each.station())).toList();
    List<Vector> units =
        IntStream.range(0, cameras).mapToObj(i -> frame(i).unit(angles(adjusted, i))).toList();
    BiFunction<Integer, Integer, Triangle> triangle =
        (i, j) -> new Triangle(stations.get(i), units.get(i), stations.get(j), units.get(j));
    Triangle base = triangle.apply(0, 1);
    List<Real> rows = new ArrayList<>(List.of(base.coplanarity()));
    for (int i = 2; i < cameras; i++) {
      if (flat[i]) {
        // Rays in one plane are coplanar whether or not they meet in one point; so require that.
        Vector line = base.satellite().minus(stations.get(i));
        for (Real offset : frame(i).across(angles(adjusted, i), line)) {
          rows.add(offset.dividedBy(line.norm()));
        }
      } else {
        rows.add(triangle.apply(0, i).coplanarity());
        rows.add(triangle.apply(1, i).coplanarity());
      }
    }
    for (int i = cameras; i < sightings.size(); i++) {
      // Scaled to the size of an angle, like the other rows.
      double range = sightings.get(i).observation().value(0);
      rows.add(base.length(stations.get(i), adjusted.get(cameras + i)).dividedBy(range * range));
    }
    return rows;
  }

  private AngleFrame frame(int camera) {
    return sightings.get(camera).frame().orElseThrow();
  }

  private static List<Real> angles(List<Real> adjusted, int camera) {
    return adjusted.subList(2 * camera, 2 * camera + 2);
  }
}
