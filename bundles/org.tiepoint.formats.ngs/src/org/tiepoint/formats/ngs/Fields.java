package org.tiepoint.formats.ngs;

import java.util.Locale;
import org.tiepoint.api.io.FixedLine;

/** The fields that Bluebook files share. */
final class Fields {
  /** That of ADJUST, into which it turns all vectors. */
  static final String FRAME = "\"NAD83(2011)\"";

  private static final int SIXTY = 60;

  private Fields() {}

  /** A station's serial number, with four digits. */
  static String station(FixedLine line, int first) {
    return String.format(
        Locale.ROOT, "%04d", line.integer(first, first + 3, "the station's serial number"));
  }

  /**
   * A number whose last digits are decimals, unless it has a point; NaN where it is blank. Trailing
   * blanks count as zeros.
   */
  static double implied(FixedLine line, int first, int last, int decimals, String what) {
    double number = line.number(first, last, what, Double.NaN);
    int blanks = 0;
    while (blanks <= last - first && line.at(last - blanks) == ' ') {
      blanks++;
    }
    return line.text(first, last).contains(".") ? number : number / Math.pow(10, decimals - blanks);
  }

  /**
   * Degrees, minutes, seconds with five decimals, and a hemisphere in the last column; NaN where it
   * is blank.
   */
  static double angle(FixedLine line, int first, int last, String hemispheres) {
    if (line.text(first, last).isEmpty()) {
      return Double.NaN;
    }
    int sign = hemispheres.indexOf(line.at(last));
    int minutes = line.integer(last - 9, last - 8, "the minutes");
    double seconds = implied(line, last - 7, last - 1, 5, "the seconds");
    if (sign < 0 || minutes >= SIXTY || !(seconds <= SIXTY)) {
      throw line.fault(
          first,
          last,
          "an angle",
          "write degrees, minutes, seconds and one of the letters " + hemispheres);
    }
    return (1 - 2 * sign)
        * Math.toRadians(
            line.integer(first, last - 10, "the degrees") + (minutes + seconds / SIXTY) / SIXTY);
  }
}
