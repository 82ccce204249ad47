package org.tiepoint.geodesy;

import java.util.stream.DoubleStream;

/** Reads short decimal numbers quickly. Bulk files hold millions of them. */
final class Decimals {
  private static final int MOST_DIGITS = 15;
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private Decimals() {}

  /**
   * The number, or NaN if the text is anything but a short plain one. Its digits and its power of
   * ten are both exact as doubles, so one operation rounds correctly (Clinger 1990).
   */
  static double quick(String text) {
    int length = text.length();
    boolean negative = length > 0 && text.charAt(0) == '-';
    int at = negative ? 1 : 0;
    long digits = 0;
    int count = 0;
    int beforePoint = -1;
    for (; at < length; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        count++;
      } else if (c == '.' && beforePoint < 0) {
        beforePoint = count;
      } else {
        break;
      }
    }
    int power =
        (beforePoint < 0 ? 0 : beforePoint - count) + (at == length ? 0 : exponent(text, at));
    if (count == 0 || count > MOST_DIGITS || Math.abs(power) >= POWERS.length) {
      return Double.NaN;
    }
    double size = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
    return negative ? -size : size;
  }

  /** Of {@code e-05} at the end; out of any range for other text. */
  private static int exponent(String text, int at) {
    if (at + 4 != text.length() || "eE".indexOf(text.charAt(at)) < 0) {
      return Short.MAX_VALUE;
    }
    int sign = "- +".indexOf(text.charAt(at + 1)) - 1;
    int tens = text.charAt(at + 2) - '0';
    int ones = text.charAt(at + 3) - '0';
    boolean sound = Math.abs(sign) == 1 && Math.min(tens, ones) >= 0 && Math.max(tens, ones) <= 9;
    return sound ? sign * (10 * tens + ones) : Short.MAX_VALUE;
  }
}
