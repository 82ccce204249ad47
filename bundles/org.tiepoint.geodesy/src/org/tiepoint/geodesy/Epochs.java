package org.tiepoint.geodesy;

import java.time.DateTimeException;
import java.time.LocalDate;

/** Epochs, as decimal years. */
public final class Epochs {
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2200;

  private Epochs() {}

  /**
   * Reads {@code 2020.5} or {@code 2020-07-02}. Throws a {@link NumberFormatException} with a
   * message fit for the user.
   */
  public static double parse(String text) {
    String fault = "'" + text + "' is no epoch; write it like 2020.5 or 2020-07-02";
    double year;
    try {
      year = text.contains("-") ? of(LocalDate.parse(text)) : Measure.number(text);
    } catch (DateTimeException | NumberFormatException e) {
      throw (NumberFormatException) new NumberFormatException(fault).initCause(e);
    }
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      throw new NumberFormatException(fault);
    }
    return year;
  }

  /** The start of a day. */
  public static double of(LocalDate day) {
    return day.getYear() + (day.getDayOfYear() - 1.0) / day.lengthOfYear();
  }

  /** The day whose start is nearest. */
  public static LocalDate day(double epoch) {
    LocalDate first = LocalDate.ofYearDay((int) epoch, 1);
    return first.plusDays(Math.round((epoch - first.getYear()) * first.lengthOfYear()));
  }
}
