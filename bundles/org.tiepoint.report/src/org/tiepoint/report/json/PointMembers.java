package org.tiepoint.report.json;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Value;
import org.tiepoint.api.result.ErrorEllipse;
import org.tiepoint.api.result.Levels;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GridPosition;

/** Writes the members of a point. */
record PointMembers(Json json, Levels levels) {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> HORIZON = List.of("north", "east", "up");

  void write(PointResult point) throws IOException {
    json.put("id", point.id());
    json.put("network", point.network());
    for (int axis = 0; axis < 3; axis++) {
      json.putKnown(AXES.get(axis), point.position().get(axis));
    }
    if (point.geodetic().isPresent()) {
      place(point, point.geodetic().get());
    }
    json.numbers("start", point.station().start().toArray());
    json.object("sigma", () -> sigmas(point));
    json.numbers("covariance", point.covariance().toTriangle());
    regions(point);
    if (!point.fixed().isEmpty()) {
      json.texts("fixed", point.fixed());
    }
    if (point.transformed()) {
      json.put("transformed", true);
    }
    Optional<Value> description = point.station().options().find("description");
    if (description.isPresent()) {
      json.put("description", description.get().text());
    }
  }

  private void place(PointResult point, Geodetic place) throws IOException {
    json.put("lat", Math.toDegrees(place.latitude()));
    json.put("lon", Math.toDegrees(place.longitude()));
    json.put("h", place.height());
    json.putKnown("H", point.orthometricHeight());
    json.putKnown("N", point.geoidHeight());
    Optional<GridPosition> grid = point.grid();
    if (grid.isPresent()) {
      json.put("easting", grid.get().easting());
      json.put("northing", grid.get().northing());
      json.put("gridScale", grid.get().scale());
      json.put("convergence", Math.toDegrees(grid.get().convergence()));
    }
  }

  /** A point that lacks x and y lacks north and east, and one that lacks z lacks up. */
  private void sigmas(PointResult point) throws IOException {
    for (int i = 0; i < 6; i++) {
      if (!Double.isNaN(point.position().get(i % 3))) {
        json.put(
            (i < 3 ? AXES : HORIZON).get(i % 3),
            (i < 3 ? point.covariance() : point.localCovariance()).sigma(i % 3));
      }
    }
  }

  private void regions(PointResult point) throws IOException {
    if (!Double.isNaN(point.position().x())) {
      ErrorEllipse ellipse = levels.ellipse(point);
      json.object(
          "ellipse",
          () -> {
            json.put("major", ellipse.major());
            json.put("minor", ellipse.minor());
            json.put("azimuth", Math.toDegrees(ellipse.azimuth()));
          });
    }
    if (!Double.isNaN(point.position().norm())) {
      json.list(
          "ellipsoid",
          levels.ellipsoid(point).semiAxes(),
          axis -> json.cells(List.of(axis.x(), axis.y(), axis.z())));
    }
  }
}
