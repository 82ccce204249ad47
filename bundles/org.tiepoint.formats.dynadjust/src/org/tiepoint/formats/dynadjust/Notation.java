package org.tiepoint.formats.dynadjust;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.Epochs;

/** DynAdjust's ways of writing angles and dates. */
final class Notation {
  private static final Pattern PACKED = Pattern.compile("([-+]?)(\\d{1,3})(?:\\.(\\d*))?");
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
  private static final int SIXTY = 60;

  private Notation() {}

  /** Reads DDD.MMSSsss, as text: as a number, 89.59 would be a little under 89°59'. */
  static double packed(String text, Source place) {
    Matcher parts = PACKED.matcher(text);
    if (!parts.matches()) {
      throw new InputException(place, "'" + text + "' is not an angle of the form DDD.MMSSsss");
    }
    String digits = Objects.requireNonNullElse(parts.group(3), "") + "00000";
    return angle(
        "-".equals(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Integer.parseInt(digits.substring(0, 2)),
        Double.parseDouble(digits.substring(2, 4) + "." + digits.substring(4)),
        place);
  }

  /** Rounding leaves 60 seconds in some files, which is harmless. */
  static double angle(
      boolean negative, double degrees, double minutes, double seconds, Source place) {
    if (minutes < 0 || minutes >= SIXTY || seconds < 0 || seconds > SIXTY) {
      throw new InputException(
          place, "an angle has minutes or seconds beyond 60; decimal degrees cannot stand here");
    }
    double size = Math.toRadians(degrees + minutes / SIXTY + seconds / SIXTY / SIXTY);
    return negative ? -size : size;
  }

  /** The sign with the degrees, the minutes, and the seconds with so many decimals. */
  static List<String> sexagesimal(double angle, int decimals) {
    long unit = Math.round(Math.pow(10, decimals));
    long ticks = Math.round(Math.abs(angle) / Letter.ARCSEC * unit);
    long seconds = ticks / unit;
    return List.of(
        (angle < 0 ? "-" : "") + seconds / SIXTY / SIXTY,
        String.format(Locale.ROOT, "%02d", seconds / SIXTY % SIXTY),
        String.format(Locale.ROOT, "%02d.%0" + decimals + "d", seconds % SIXTY, ticks % unit));
  }

  static String packed(double angle) {
    List<String> parts = sexagesimal(angle, 8);
    return parts.get(0) + "." + parts.get(1) + parts.get(2).replace(".", "");
  }

  /** From dd.mm.yyyy to the form of the option epoch; empty stays empty. */
  static String epoch(String date, Source place) {
    try {
      return date.isEmpty() ? "" : LocalDate.parse(date, DATE).toString();
    } catch (DateTimeException e) {
      throw new InputException(place, "'" + date + "' is not a date of the form dd.mm.yyyy", e);
    }
  }

  static String date(double epoch) {
    return Epochs.day(epoch).format(DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT));
  }
}
