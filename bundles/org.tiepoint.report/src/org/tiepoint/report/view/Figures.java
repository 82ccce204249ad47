package org.tiepoint.report.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/** Numbers as people read them, whatever the locale. */
public final class Figures {
  private Figures() {}

  /** A number with so many decimals; nothing for NaN. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : "";
  }

  /** Four decimals, or as many as show two digits of the size. */
  public static int decimals(double size) {
    return size > 0 ? (int) Math.max(4, Math.min(12, 1 - Math.floor(Math.log10(size)))) : 4;
  }

  /** The unit for residuals and sigmas. */
  public static Unit smallUnit(Quantity quantity) {
    return Unit.of(
        switch (quantity) {
          case LENGTH -> "mm";
          case ANGLE -> "arcsec";
          case RATIO -> "ppm";
          case VELOCITY -> "mm/s";
          case ACCELERATION -> "mGal";
          default -> quantity.siSymbol();
        });
  }

  /** The unit for observed values. */
  public static Unit largeUnit(Quantity quantity) {
    return Unit.of(quantity == Quantity.ANGLE ? "deg" : quantity.siSymbol());
  }

  /** A residual, sigma or reduction with its unit. */
  public static String small(double value, Quantity quantity) {
    Unit unit = smallUnit(quantity);
    return (fixed(unit.fromSi(value), 2) + " " + unit.symbol()).strip();
  }

  /** A probability in per cent. */
  public static String percent(double probability) {
    return BigDecimal.valueOf(probability).movePointRight(2).stripTrailingZeros().toPlainString()
        + " %";
  }

  /** The greatest of 1, 2, 5, 10 and so on that does not exceed a positive number. */
  static double round(double most) {
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }

  /** A round number without noise in its last digits. */
  static String brief(double value) {
    return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
  }

  /** A round length in the unit that suits it. */
  static String length(double metres) {
    return metres >= 1000
        ? brief(metres / 1000) + " km"
        : metres >= 1 ? brief(metres) + " m" : brief(metres * 1000) + " mm";
  }
}
