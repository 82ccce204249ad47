package org.tiepoint.report.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.report.view.Sheet;
import org.tiepoint.report.view.Sheets;
import org.tiepoint.report.view.Verdict;

/** Points and sights as GeoJSON (RFC 7946), with latitudes and longitudes in their own datum. */
public final class GeoJsonExporter implements ResultExporter {
  @Override
  public void write(Result result, Output output) throws IOException {
    Map<List<String>, Geodetic> places = new HashMap<>();
    result
        .points()
        .forEach(
            point ->
                point
                    .geodetic()
                    .ifPresent(place -> places.put(List.of(point.network(), point.id()), place)));
    if (places.isEmpty()) {
      throw new InputException(
          new Source(output.file().toString(), 0),
          "GeoJSON needs latitudes and longitudes, and the networks are local; export csv or svg");
    }
    Sheet<PointResult> points = Sheets.points(result);
    try (Json json = new Json(output.open())) {
      json.object(
          () -> {
            json.put("type", "FeatureCollection");
            json.put("datum", "that of each feature's network; not transformed to WGS 84");
            json.objects(
                "features",
                Stream.<Object>concat(result.points().stream(), result.observations().stream())
                    .toList(),
                item -> {
                  json.put("type", "Feature");
                  if (item instanceof PointResult point) {
                    point(point, points, json);
                  } else if (item instanceof ObservationResult observation) {
                    observation(observation, places, json);
                  }
                });
          });
    }
  }

  private static void point(PointResult point, Sheet<PointResult> sheet, Json json)
      throws IOException {
    if (point.geodetic().isPresent()) {
      json.object(
          "geometry",
          () -> {
            json.put("type", "Point");
            json.numbers("coordinates", position(point.geodetic().get()), Double::doubleValue);
          });
    } else {
      json.put("geometry", Double.NaN);
    }
    json.object(
        "properties",
        () -> {
          for (Sheet.Column<PointResult> column : sheet.columns()) {
            if (column.cell().apply(point) instanceof Double number) {
              json.put(column.heading(), number);
            } else {
              json.put(column.heading(), column.shown(point));
            }
          }
        });
  }

  private static void observation(
      ObservationResult observation, Map<List<String>, Geodetic> places, Json json)
      throws IOException {
    List<List<Double>> ends =
        new ArrayList<>(
            observation.points().stream()
                .map(id -> places.get(List.of(observation.network(), id)))
                .filter(Objects::nonNull)
                .map(GeoJsonExporter::position)
                .toList());
    if (ends.size() > 2) {
      // An angle is drawn from one target over the station to the other.
      Collections.swap(ends, 0, 1);
    }
    if (ends.isEmpty()) {
      json.put("geometry", Double.NaN);
    } else {
      json.object(
          "geometry",
          () -> {
            json.put("type", ends.size() > 1 ? "LineString" : "MultiPoint");
            json.list("coordinates", ends, json::cells);
          });
    }
    json.object(
        "properties",
        () -> {
          json.put("type", observation.type());
          json.put("network", observation.network());
          json.texts("points", observation.points());
          json.put("source", observation.source().toString());
          json.put("used", observation.used());
          json.put(
              "test", observation.test().map(ObservationResult.Test::baarda).orElse(Double.NaN));
          json.put("failed", Verdict.failed(observation));
        });
  }

  private static List<Double> position(Geodetic place) {
    return List.of(Math.toDegrees(place.longitude()), Math.toDegrees(place.latitude()));
  }
}
