package org.tiepoint.formats.solutions;

import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.FixedLine;
import org.tiepoint.geodesy.Unit;

/**
 * One parameter of a SINEX file.
 *
 * @param site the code, the point and the solution number
 * @param epoch in years; NaN if the file leaves it open
 * @param value in the file's unit
 */
record Estimate(
    Source source, String type, List<String> site, double epoch, double value, double sigma) {
  static final List<String> POSITION = List.of("STAX", "STAY", "STAZ");
  static final List<String> VELOCITY = List.of("VELX", "VELY", "VELZ");

  private static final int DAY = 86_400;
  private static final Pattern TIME = Pattern.compile("(\\d\\d):(\\d{3}):(\\d{5})");

  static Estimate of(FixedLine line) {
    String type = line.require(8, 13, "the type");
    String unit = line.text(41, 44);
    if (POSITION.contains(type) && !"m".equals(unit)
        || VELOCITY.contains(type) && !unit.matches("m/yr?")) {
      throw line.fault(41, 44, "the unit", "positions must be in m, and velocities in m/y");
    }
    return new Estimate(
        line.source(),
        type,
        List.of(line.text(15, 18), line.text(20, 21), line.text(23, 26).replaceFirst("^0+", "")),
        epoch(line),
        line.number(47, 68, "the value"),
        line.number(69, 80, "the sigma", 0));
  }

  /** What turns its value into SI units. */
  double unit() {
    return VELOCITY.contains(type) ? Unit.of("m/yr").size() : 1;
  }

  /** YY:DDD:SSSSS. */
  static String time(double epoch) {
    if (Double.isNaN(epoch)) {
      return "00:000:00000";
    }
    int year = (int) epoch;
    long seconds =
        Math.min(
            Math.round((epoch - year) * Year.of(year).length() * DAY),
            (long) Year.of(year).length() * DAY - 1);
    return String.format(
        Locale.ROOT, "%02d:%03d:%05d", year % 100, seconds / DAY + 1, seconds % DAY);
  }

  private static double epoch(FixedLine line) {
    Matcher parts = TIME.matcher(line.text(28, 39));
    if (!parts.matches()) {
      throw line.fault(28, 39, "the epoch", "write YY:DDD:SSSSS");
    }
    int year = Integer.parseInt(parts.group(1));
    year += year > 50 ? 1900 : 2000;
    int day = Integer.parseInt(parts.group(2));
    return day == 0
        ? Double.NaN
        : year + (day - 1 + Double.parseDouble(parts.group(3)) / DAY) / Year.of(year).length();
  }
}
