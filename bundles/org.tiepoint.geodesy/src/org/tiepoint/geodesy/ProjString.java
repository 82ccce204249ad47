package org.tiepoint.geodesy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.parser.Proj4Parser;
import org.locationtech.proj4j.proj.Projection;

/**
 * Reads the name of a projection. Proj4J passes over parameters that it does not use, so only those
 * reach it with which it agrees with PROJ.
 */
final class ProjString {
  private static final Pattern UTM = Pattern.compile("(?i)UTM ?(\\d{1,2}) ?(N|S|north|south)");
  private static final String ORIGIN = "lat_0 lon_0 k_0 x_0 y_0";

  /** The parameters that each projection takes. */
  private static final Map<String, String> PARAMETERS =
      new TreeMap<>(
          Map.of(
              "utm", "zone south",
              "tmerc", ORIGIN,
              "etmerc", ORIGIN,
              "lcc", ORIGIN + " lat_1 lat_2",
              "sterea", ORIGIN,
              "somerc", ORIGIN));

  /** These concern other datums or other programs, and change no easting or northing. */
  private static final List<String> WITHOUT_EFFECT =
      List.of("towgs84", "nadgrids", "no_defs", "wktext", "type");

  /** Semi-axes that differ by less, in metres, are those of one ellipsoid: GRS80 and WGS84. */
  private static final double SAME_AXIS = 1e-3;

  private static final int ZONES = 60;

  private final Registry registry = new Registry();
  private final Map<String, String> terms = new LinkedHashMap<>();

  private ProjString(String text) {
    for (String word : text.strip().split("\\s+")) {
      String[] parts = word.substring(1).split("=", 2);
      String key = "k".equals(parts[0]) ? "k_0" : parts[0];
      if (word.charAt(0) != '+' || terms.put(key, parts.length > 1 ? parts[1] : "") != null) {
        throw new IllegalArgumentException("'" + word + "' is no +name=value, or is there twice");
      }
    }
    terms.keySet().removeAll(WITHOUT_EFFECT);
  }

  static Projection parse(String text, Ellipsoid ellipsoid) {
    Matcher utm = UTM.matcher(text);
    if (utm.matches()) {
      boolean south = Character.toUpperCase(utm.group(2).charAt(0)) == 'S';
      return parse("+proj=utm +zone=" + utm.group(1) + (south ? " +south" : ""), ellipsoid);
    }
    if (!text.contains("+proj=")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is neither a UTM zone with its hemisphere, such as UTM55S,"
              + " nor a PROJ string, such as \"+proj=tmerc +lon_0=19 +k=0.9993\"");
    }
    return new ProjString(text).on(ellipsoid);
  }

  private Projection on(Ellipsoid ellipsoid) {
    String kind = Objects.requireNonNullElse(terms.remove("proj"), "");
    if (!PARAMETERS.containsKey(kind)) {
      throw new IllegalArgumentException(
          "+proj="
              + kind
              + " is not supported; use one of "
              + String.join(", ", PARAMETERS.keySet()));
    }
    checkEllipsoid(ellipsoid);
    if (terms.containsKey("units") && !"m".equals(terms.remove("units"))) {
      throw new IllegalArgumentException("leave out +units, and give the coordinates their unit");
    }
    terms.forEach((key, value) -> check(kind, key, value));
    if ("utm".equals(kind) && !terms.containsKey("zone")
        || "lcc".equals(kind) && !terms.containsKey("lat_1")) {
      throw new IllegalArgumentException(
          "+proj=" + kind + " needs " + ("utm".equals(kind) ? "+zone" : "+lat_1"));
    }
    if ("lcc".equals(kind)) {
      completeParallels();
    }
    // The library's plain tmerc is a short series, which is off by millimetres 6° from its
    // meridian.
    terms.put("proj", "tmerc".equals(kind) ? "etmerc" : kind);
    terms.put("a", Double.toString(ellipsoid.a()));
    terms.put("es", Double.toString(ellipsoid.eccentricitySquared()));
    String[] words = terms.entrySet().stream().map(Object::toString).toArray(String[]::new);
    try {
      return new Proj4Parser(registry).parse(kind, words).getProjection();
    } catch (Proj4jException e) {
      throw new IllegalArgumentException("these parameters define no projection", e);
    }
  }

  private static void check(String kind, String key, String value) {
    if (!List.of(PARAMETERS.get(kind).split(" ")).contains(key)) {
      throw new IllegalArgumentException(
          "+"
              + key
              + " is not supported; +proj="
              + kind
              + " takes +"
              + PARAMETERS.get(kind).replace(" ", ", +"));
    }
    boolean right =
        switch (key) {
          case "south" -> value.isEmpty();
          case "zone" ->
              value.matches("\\d\\d?")
                  && Integer.parseInt(value) >= 1
                  && Integer.parseInt(value) <= ZONES;
          case "k_0" -> Measure.number(value) > 0;
          case "lon_0" -> Math.abs(Measure.number(value)) <= 360;
          case "x_0", "y_0" -> Double.isFinite(Measure.number(value));
          default -> Math.abs(Measure.number(value)) <= 90;
        };
    if (!right) {
      throw new IllegalArgumentException("+" + key + " cannot be " + value);
    }
  }

  /** The library takes a parallel of zero for one that is not given. */
  private void completeParallels() {
    String first = terms.get("lat_1");
    if (terms.putIfAbsent("lat_2", first) == null) {
      terms.putIfAbsent("lat_0", first);
    } else if (Measure.number(terms.get("lat_2")) == 0) {
      terms.put("lat_1", terms.put("lat_2", first));
    }
  }

  /** Takes the ellipsoid out of the terms. If they name one, it must be the network's. */
  private void checkEllipsoid(Ellipsoid ellipsoid) {
    double a = number("a", ellipsoid.a());
    double b = number("b", a * (1 - number("f", 1 / number("rf", 1 / ellipsoid.f()))));
    checkAxes(ellipsoid, a, b);
    for (String key : List.of("ellps", "datum")) {
      String name = terms.remove(key);
      if (name != null) {
        var named =
            ("ellps".equals(key)
                    ? Optional.ofNullable(registry.getEllipsoid(name))
                    : Optional.ofNullable(registry.getDatum(name)).map(Datum::getEllipsoid))
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "+" + key + "=" + name + " is not known; leave it out"));
        checkAxes(ellipsoid, named.getA(), named.getB());
      }
    }
  }

  private static void checkAxes(Ellipsoid ellipsoid, double a, double b) {
    if (Math.abs(a - ellipsoid.a()) > SAME_AXIS || Math.abs(b - ellipsoid.b()) > SAME_AXIS) {
      throw new IllegalArgumentException(
          "it names another ellipsoid than the network's, which is "
              + ellipsoid.name()
              + "; set ellipsoid = ... to match");
    }
  }

  private double number(String key, double fallback) {
    return terms.containsKey(key) ? Measure.number(terms.remove(key)) : fallback;
  }
}
