package org.tiepoint.report.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;

/**
 * The plane of a map, in metres east and north. On the earth it is the equirectangular projection,
 * true along its middle parallel, so north is up everywhere and ellipses keep their azimuth.
 *
 * @param latitude of the middle parallel; NaN for a local network
 * @param longitude of the middle meridian
 */
record Plane(double latitude, double longitude) {
  static final double RADIUS = 6_371_000;

  /** The plane that suits these points. Its seam lies in their widest gap of longitude. */
  static Plane of(List<PointResult> points) {
    List<Geodetic> places = points.stream().flatMap(point -> point.geodetic().stream()).toList();
    if (places.isEmpty()) {
      return new Plane(Double.NaN, 0);
    }
    double[] east = places.stream().mapToDouble(Geodetic::longitude).sorted().toArray();
    double gap = east[0] + 2 * Math.PI - east[east.length - 1];
    double west = east[0];
    for (int i = 1; i < east.length; i++) {
      if (east[i] - east[i - 1] > gap) {
        gap = east[i] - east[i - 1];
        west = east[i];
      }
    }
    DoubleSummaryStatistics north =
        places.stream().mapToDouble(Geodetic::latitude).summaryStatistics();
    return gap < 1
        ? new Plane(0, west + Math.PI - gap / 2)
        : new Plane((north.getMin() + north.getMax()) / 2, west + Math.PI - gap / 2);
  }

  boolean isEarth() {
    return !Double.isNaN(latitude);
  }

  /** Metres for one radian of longitude. */
  double parallel() {
    return RADIUS * Math.max(0.01, Math.cos(latitude));
  }

  /** East as x and north as y. */
  Xyz place(PointResult point) {
    return point
        .geodetic()
        .map(
            at ->
                new Xyz(
                    parallel() * Math.IEEEremainder(at.longitude() - longitude, 2 * Math.PI),
                    RADIUS * at.latitude(),
                    0))
        .orElseGet(() -> level(point, point.position()));
  }

  /** The east and north parts of a vector at a point. */
  static Xyz level(PointResult point, Xyz vector) {
    List<Xyz> axes = point.station().network().space().horizon(point.position());
    Xyz flat = Double.isNaN(vector.z()) ? new Xyz(vector.x(), vector.y(), 0) : vector;
    return new Xyz(flat.dot(axes.get(1)), flat.dot(axes.get(0)), 0);
  }
}
