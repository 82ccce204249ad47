package org.tiepoint.dsl.writing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/**
 * How a column of numbers is written: in the unit and with the decimals that they were most likely
 * given in. No number changes by more than a few units of its last binary place.
 */
record Notation(Unit unit, int decimals, boolean sexagesimal) {
  private static final int MOST_DECIMALS = 12;
  private static final int ALL_DIGITS = MOST_DECIMALS + 1;
  private static final int ULPS = 4;
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  /** For measured values and coordinates. */
  static Notation ofValues(Quantity quantity, double... values) {
    if (quantity != Quantity.ANGLE) {
      return shortest(List.of(Unit.of(quantity.siSymbol())), 1, values);
    }
    Notation seconds = shortest(List.of(Unit.of("arcsec")), 1, values);
    Notation decimal = shortest(List.of(Unit.of("deg"), Unit.of("gon")), 1, values);
    // Minutes and seconds take the place of four decimals.
    return seconds.decimals + 4 <= decimal.decimals && seconds.decimals < ALL_DIGITS
        ? new Notation(seconds.unit, seconds.decimals, true)
        : decimal;
  }

  /** For sigmas (power 1) and covariances (power 2). */
  static Notation ofErrors(Quantity quantity, int power, double... values) {
    List<String> symbols =
        switch (quantity) {
          case LENGTH -> List.of("mm");
          case ANGLE -> List.of("arcsec", "cc");
          case RATIO -> List.of("ppm");
          default -> List.of(quantity.siSymbol());
        };
    return shortest(symbols.stream().map(Unit::of).toList(), power, values);
  }

  /** The symbol with a space before it, or nothing. */
  String suffix() {
    return sexagesimal || unit.symbol().isEmpty() ? "" : " " + unit.symbol();
  }

  /** A value in SI units or radians, without the symbol of the unit. */
  String number(double value) {
    if (Double.isNaN(value)) {
      return "?";
    }
    double number = unit.fromSi(value);
    if (!sexagesimal) {
      return decimals == ALL_DIGITS ? plain(number) : padded(number).toPlainString();
    }
    BigDecimal[] minutes = padded(Math.abs(number)).divideAndRemainder(SIXTY);
    long whole = minutes[0].longValue();
    return String.format(
        Locale.ROOT,
        "%s%d°%02d'%s%s\"",
        number < 0 ? "-" : "",
        whole / 60,
        whole % 60,
        minutes[1].compareTo(BigDecimal.TEN) < 0 ? "0" : "",
        minutes[1].setScale(decimals).toPlainString());
  }

  /** A number with as few digits as will do. */
  static String plain(double number) {
    BigDecimal digits = digits(number);
    return number != 0 && Math.abs(number) < 1e-9 || Math.abs(number) > 1e15
        ? digits.toString()
        : digits.toPlainString();
  }

  private BigDecimal padded(double number) {
    return digits(number).setScale(decimals);
  }

  private static BigDecimal digits(double number) {
    int decimals = decimalsOf(number);
    return decimals == ALL_DIGITS
        ? BigDecimal.valueOf(number)
        : BigDecimal.valueOf(Math.round(number * Math.pow(10, decimals)), decimals);
  }

  private static Notation shortest(List<Unit> units, int power, double... values) {
    Notation best = null;
    for (Unit unit : units) {
      double size = Math.pow(unit.size(), power);
      int decimals = 0;
      for (double value : values) {
        decimals = Math.max(decimals, Double.isNaN(value) ? 0 : decimalsOf(value / size));
      }
      if (best == null || decimals < best.decimals) {
        best = new Notation(unit, decimals, false);
      }
    }
    return best;
  }

  private static int decimalsOf(double number) {
    double scale = 1;
    for (int decimals = 0;
        decimals <= MOST_DECIMALS && Math.abs(number) * scale < 1e14;
        decimals++) {
      if (Math.abs(Math.rint(number * scale) / scale - number) <= ULPS * Math.ulp(number)) {
        return decimals;
      }
      scale *= 10;
    }
    return ALL_DIGITS;
  }
}
