package org.tiepoint.api.io;

import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.Measure;

/**
 * A line of a format with fixed columns, which count from 1. A fault names the line and the
 * columns.
 */
public record FixedLine(String text, Source source) {
  /** The character in a column; a blank beyond the end. */
  public char at(int column) {
    return column <= text.length() ? text.charAt(column - 1) : ' ';
  }

  /** What stands in these columns, without blanks around it. */
  public String text(int first, int last) {
    int from = Math.min(first - 1, text.length());
    int to = Math.min(last, text.length());
    while (from < to && text.charAt(from) == ' ') {
      from++;
    }
    while (to > from && text.charAt(to - 1) == ' ') {
      to--;
    }
    return from >= to ? "" : text.substring(from, to);
  }

  /** Text that must be there. */
  public String require(int first, int last, String what) {
    String found = text(first, last);
    if (found.isEmpty()) {
      throw fault(
          first,
          last,
          what,
          text.length() < first
              ? "the line ends before it; is the file cut short?"
              : "it is missing");
    }
    return found;
  }

  /** A number that must be there. */
  public double number(int first, int last, String what) {
    try {
      return Measure.number(require(first, last, what));
    } catch (NumberFormatException e) {
      throw (InputException)
          fault(first, last, what, e.getMessage() + "; check the columns").initCause(e);
    }
  }

  /** A number, or the fallback where the columns are blank. */
  public double number(int first, int last, String what, double fallback) {
    return text(first, last).isEmpty() ? fallback : number(first, last, what);
  }

  /** A whole number that must be there. */
  public int integer(int first, int last, String what) {
    double number = number(first, last, what);
    if (number != (int) number) {
      throw fault(first, last, what, "'" + text(first, last) + "' is not a whole number");
    }
    return (int) number;
  }

  /** Refuses anything in columns that this record does not use: a field has slipped into them. */
  public void blank(int first, int last) {
    String found = text(first, last);
    if (!found.isEmpty()) {
      throw fault(
          "'%s' stands in columns %d to %d, which must be blank in this record; check the columns"
              .formatted(found, first, Math.min(last, text.length())));
    }
  }

  /** A fault of the line, for the caller to throw. */
  public InputException fault(String cause) {
    return new InputException(source, cause);
  }

  /** A fault of one field, for the caller to throw. */
  public InputException fault(int first, int last, String what, String cause) {
    return fault("%s in columns %d to %d: %s".formatted(what, first, last, cause));
  }
}
