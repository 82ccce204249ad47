package org.tiepoint.dsl.reading;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.io.Elements;
import org.tiepoint.dsl.syntax.Lexeme;
import org.tiepoint.dsl.tie.PointStatement;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Setting;

/** The statement {@code point}. */
public final class Points {
  /** The names of the coordinates of each form. Both kinds of height take the third place. */
  public static final Map<CoordinateForm, List<String>> NAMES =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.of(
                  CoordinateForm.CARTESIAN, List.of("x", "y", "z"),
                  CoordinateForm.GEODETIC, List.of("lat", "lon", "h", "H"),
                  CoordinateForm.PROJECTED, List.of("easting", "northing", "h", "H"))));

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "x",
          "x",
          "y",
          "y",
          "z",
          "z",
          "e",
          "easting",
          "n",
          "northing or geoidHeight",
          "east",
          "easting",
          "north",
          "northing",
          "latitude",
          "lat",
          "longitude",
          "lon",
          "height",
          "h (above the ellipsoid) or H (above the geoid)");

  private Points() {}

  static void add(PointStatement statement, Source place, Network network, Catalog catalog) {
    String name = Settings.name(statement.getName(), place);
    List<Setting> settings = Settings.of(statement.getOptions(), place);
    Map<String, Value> given = new LinkedHashMap<>();
    for (List<String> names : NAMES.values()) {
      names.forEach(
          each -> Settings.take(settings, each).ifPresent(value -> given.put(each, value)));
    }
    for (Setting setting : settings) {
      String meant = SYNONYMS.get(setting.getName().toLowerCase(Locale.ROOT));
      if (meant != null && catalog.optionsNamed(setting.getName()).isEmpty()) {
        throw new InputException(place, "write " + meant + " in place of " + setting.getName());
      }
    }
    Point point = Elements.point(network, place, name);
    Settings.add(point, settings);
    if (given.isEmpty()) {
      return;
    }
    CoordinateForm form = form(given.keySet(), name, place);
    double[] coordinates = {Double.NaN, Double.NaN, Double.NaN};
    given.forEach(
        (key, value) -> coordinates[Math.min(2, NAMES.get(form).indexOf(key))] = coordinate(value));
    point.setForm(form);
    point.setCoordinates(coordinates);
    point.setOrthometric(given.containsKey("H"));
  }

  private static CoordinateForm form(Set<String> given, String name, Source place) {
    if (given.contains("h") && given.contains("H")) {
      throw new InputException(
          place,
          "point " + name + " has both h and H; give one of them, and geoidHeight for h - H");
    }
    return NAMES.keySet().stream()
        .filter(form -> NAMES.get(form).containsAll(given))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "point %s mixes %s; give x, y, z, or lat, lon, h, or easting, northing, h"
                        .formatted(name, Words.list(given))));
  }

  private static double coordinate(Value value) {
    boolean latitude = "lat".equals(value.option());
    if (!latitude && !"lon".equals(value.option())) {
      return value.as(Quantity.LENGTH);
    }
    double angle = value.as(Quantity.ANGLE);
    Numbers.checkHemisphere(value);
    double most = latitude ? 90 : 360;
    if (Math.abs(Math.toDegrees(angle)) > most + 1e-12) {
      throw value.fault(Lexeme.cite(value.written()) + " is beyond " + (int) most + "°");
    }
    return angle;
  }
}
