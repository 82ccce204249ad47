package org.tiepoint.geodesy;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A number with its kind, in SI units or radians.
 *
 * <p>The parsing methods throw {@link NumberFormatException} with a message fit for the user.
 */
public record Measure(double value, Quantity quantity) {
  private static final String UNSIGNED = "(?:\\d++(?:\\.\\d*+)?|\\.\\d++)";
  private static final Pattern NUMBER = Pattern.compile("[-+]?" + UNSIGNED + "(?:[eE][-+]?\\d++)?");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          ("([-+]?)(#)\\s*[°ºd]\\s*(?:(#)\\s*['′’m]\\s*(?:(#)\\s*(?:''|[\"″”s]))?)?\\s*([NSEW])?")
              .replace("#", UNSIGNED));
  private static final int SIXTY = 60;

  /**
   * Reads {@code 1.5 mm}, {@code 600km}, {@code 0.13}, {@code 39°13'26.686"N} or {@code
   * -98d32m30.506s}.
   */
  public static Measure parse(String text) {
    String plain = plain(text);
    Matcher angle = SEXAGESIMAL.matcher(plain);
    if (angle.matches()) {
      return new Measure(Math.toRadians(degrees(angle)), Quantity.ANGLE);
    }
    Matcher number = NUMBER.matcher(plain);
    if (!number.lookingAt()) {
      throw new NumberFormatException("'" + text + "' is not a number");
    }
    String symbol = plain.substring(number.end()).strip();
    Unit unit = Unit.find(symbol).orElseThrow(() -> unreadable(text, symbol));
    return new Measure(unit.toSi(number(number.group())), unit.quantity());
  }

  /** Reads a number of the expected kind. Only zero may go without its unit. */
  public static double parse(String text, Quantity expected) {
    Measure measure;
    try {
      measure = parse(text);
    } catch (NumberFormatException e) {
      throw (NumberFormatException)
          new NumberFormatException(e.getMessage() + advice(expected)).initCause(e);
    }
    boolean bare = measure.quantity == Quantity.NUMBER;
    if (measure.quantity == expected || bare && measure.value == 0) {
      return measure.value;
    }
    String fault = bare ? "has no unit" : "is " + measure.quantity.phrase();
    throw new NumberFormatException("'" + text + "' " + fault + advice(expected));
  }

  /** Reads a finite decimal number, and nothing else that Java would take for one. */
  public static double number(String text) {
    double quick = Decimals.quick(text);
    if (!Double.isNaN(quick)) {
      return quick;
    }
    String plain = plain(text);
    if (!NUMBER.matcher(plain).matches()) {
      throw new NumberFormatException("'" + text + "' is not a number");
    }
    double value = Double.parseDouble(plain);
    if (Double.isInfinite(value)) {
      throw new NumberFormatException("'" + text + "' is too large");
    }
    return value;
  }

  /** The same direction, between -π and π. */
  public static double wrap(double angle) {
    return Math.IEEEremainder(angle, 2 * Math.PI);
  }

  /** Text that {@link #parse(String)} reads back exactly. */
  @Override
  public String toString() {
    return (value + " " + quantity.siSymbol()).strip();
  }

  private static String plain(String text) {
    return text.replace('−', '-').replace('\u00a0', ' ').strip();
  }

  private static NumberFormatException unreadable(String text, String rest) {
    if (Character.isLetter(rest.charAt(0)) && !rest.matches("d\\d.*")) {
      return new NumberFormatException("unknown unit '" + rest + "'");
    }
    return new NumberFormatException("'" + text + "' is not a number with a unit");
  }

  private static String advice(Quantity expected) {
    String units = expected.units().stream().map(Unit::symbol).collect(Collectors.joining(", "));
    return "; expected "
        + expected.phrase()
        + (units.isEmpty() ? "" : " in " + units)
        + (expected == Quantity.ANGLE ? ", or like 39°13'26.7\"" : "");
  }

  private static double degrees(Matcher angle) {
    double minutes = angle.group(3) == null ? 0 : number(angle.group(3));
    double seconds = angle.group(4) == null ? 0 : number(angle.group(4));
    if (minutes >= SIXTY || seconds >= SIXTY) {
      throw new NumberFormatException("minutes and seconds must be below 60 in " + angle.group());
    }
    if (angle.group(3) != null && angle.group(2).contains(".")
        || angle.group(4) != null && angle.group(3).contains(".")) {
      throw new NumberFormatException(
          "only the last part of " + angle.group() + " may have decimals");
    }
    String hemisphere = angle.group(5);
    if (hemisphere != null && !angle.group(1).isEmpty()) {
      throw new NumberFormatException(angle.group() + " has both a sign and a hemisphere");
    }
    double size = number(angle.group(2)) + minutes / SIXTY + seconds / SIXTY / SIXTY;
    boolean negative =
        "-".equals(angle.group(1)) || "S".equals(hemisphere) || "W".equals(hemisphere);
    return negative ? -size : size;
  }
}
