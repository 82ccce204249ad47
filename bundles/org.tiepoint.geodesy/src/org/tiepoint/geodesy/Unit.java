package org.tiepoint.geodesy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A unit, with the size of one of it in SI units or radians. */
public record Unit(String symbol, Quantity quantity, double size) {
  private static final double DEGREE = Math.PI / 180;
  private static final double ARCSEC = DEGREE / 3600;
  private static final double GON = Math.PI / 200;
  private static final double YEAR = 365.25 * 86_400;

  /** Every unit that the program knows. */
  public static final List<Unit> ALL =
      List.of(
          new Unit("m", Quantity.LENGTH, 1),
          new Unit("mm", Quantity.LENGTH, 1e-3),
          new Unit("cm", Quantity.LENGTH, 1e-2),
          new Unit("km", Quantity.LENGTH, 1e3),
          new Unit("ft", Quantity.LENGTH, 0.3048),
          new Unit("usft", Quantity.LENGTH, 1200.0 / 3937),
          new Unit("deg", Quantity.ANGLE, DEGREE),
          new Unit("gon", Quantity.ANGLE, GON),
          new Unit("rad", Quantity.ANGLE, 1),
          new Unit("arcmin", Quantity.ANGLE, DEGREE / 60),
          new Unit("arcsec", Quantity.ANGLE, ARCSEC),
          new Unit("mas", Quantity.ANGLE, ARCSEC / 1000),
          new Unit("mgon", Quantity.ANGLE, GON / 1000),
          new Unit("cc", Quantity.ANGLE, GON / 10_000),
          new Unit("mrad", Quantity.ANGLE, 1e-3),
          new Unit("urad", Quantity.ANGLE, 1e-6),
          new Unit("ppm", Quantity.RATIO, 1e-6),
          new Unit("ppb", Quantity.RATIO, 1e-9),
          new Unit("ratio", Quantity.RATIO, 1),
          new Unit("", Quantity.NUMBER, 1),
          new Unit("s", Quantity.TIME, 1),
          new Unit("min", Quantity.TIME, 60),
          new Unit("hour", Quantity.TIME, 3600),
          new Unit("day", Quantity.TIME, 86_400),
          new Unit("yr", Quantity.TIME, YEAR),
          new Unit("m/s", Quantity.VELOCITY, 1),
          new Unit("mm/s", Quantity.VELOCITY, 1e-3),
          new Unit("km/s", Quantity.VELOCITY, 1e3),
          new Unit("m/yr", Quantity.VELOCITY, 1 / YEAR),
          new Unit("mm/yr", Quantity.VELOCITY, 1e-3 / YEAR),
          new Unit("m/s2", Quantity.ACCELERATION, 1),
          new Unit("mGal", Quantity.ACCELERATION, 1e-5),
          new Unit("rad/s", Quantity.ANGLE_RATE, 1),
          new Unit("arcsec/yr", Quantity.ANGLE_RATE, ARCSEC / YEAR),
          new Unit("mas/yr", Quantity.ANGLE_RATE, ARCSEC / 1000 / YEAR),
          new Unit("ppm/yr", Quantity.RATIO_RATE, 1e-6 / YEAR),
          new Unit("ppb/yr", Quantity.RATIO_RATE, 1e-9 / YEAR),
          new Unit("ratio/s", Quantity.RATIO_RATE, 1));

  private static final Map<String, Unit> BY_SYMBOL =
      ALL.stream().collect(Collectors.toUnmodifiableMap(Unit::symbol, unit -> unit));

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "°", "deg", "grad", "gon", "\"", "arcsec", "″", "arcsec", "'", "arcmin", "′", "arcmin");

  /** The unit with this symbol. */
  public static Optional<Unit> find(String symbol) {
    return Optional.ofNullable(BY_SYMBOL.get(SYNONYMS.getOrDefault(symbol, symbol)));
  }

  /** The unit with a symbol that is known to be right. */
  public static Unit of(String symbol) {
    return find(symbol).orElseThrow(() -> new IllegalArgumentException("no unit " + symbol));
  }

  /** The unit whose square is written {@code mm2}, {@code mm^2} or {@code mm²}. */
  public static Optional<Unit> findSquared(String symbol) {
    String root = symbol.replaceFirst("(\\^2|2|²)$", "");
    return root.equals(symbol) ? Optional.empty() : find(root);
  }

  public double toSi(double value) {
    return value * size;
  }

  public double fromSi(double value) {
    return value / size;
  }
}
