package org.tiepoint.observations.satellite;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.regex.Pattern;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Input;
import org.tiepoint.geodesy.Measure;

/** The lines of a file of fixed columns. Blank lines are passed over. */
final class Cards {
  private static final Pattern WHOLE = Pattern.compile(" *\\d+");

  private final BufferedReader reader;
  private final Input input;
  private String card = "";
  private int line;

  Cards(BufferedReader reader, Input input) {
    this.reader = reader;
    this.input = input;
  }

  /** Moves to the next card; false at the end of the file. */
  boolean advance() throws IOException {
    for (String next = reader.readLine(); next != null; next = reader.readLine()) {
      line++;
      if (!next.isBlank()) {
        card = next.stripTrailing();
        return true;
      }
    }
    card = "";
    return false;
  }

  /** Moves to the next card, which must be there. */
  void expect(String what) throws IOException {
    if (!advance()) {
      throw new InputException(source(), "the file ends before " + what + "; it is cut short");
    }
  }

  /** The current card; empty at the end of the file. */
  String text() {
    return card;
  }

  Source source() {
    return input.at(line);
  }

  /** Columns count from 1, and include both ends. */
  String field(int from, int to) {
    return card.substring(Math.min(from - 1, card.length()), Math.min(to, card.length()));
  }

  int whole(int from, int to, String what) {
    String field = field(from, to);
    if (card.length() < to || !WHOLE.matcher(field).matches()) {
      throw fault(from, to, what, null);
    }
    return Integer.parseInt(field.strip());
  }

  /**
   * A Fortran number that fills its columns to the right. Without a decimal point Fortran would
   * imply one, which is too easy to misread.
   */
  double real(int from, int to, String what) {
    String field = field(from, to);
    if (card.length() < to || !field.contains(".") || field.endsWith(" ")) {
      throw fault(from, to, what, null);
    }
    try {
      return Measure.number(field.replace('D', 'E').replace('d', 'E').replace("E ", "E+"));
    } catch (NumberFormatException e) {
      throw fault(from, to, what, e);
    }
  }

  /** Refuses a card that goes on after this column. */
  void endsAt(int column, String what) {
    if (card.length() > column) {
      throw new InputException(
          source(),
          what + " should end at column " + column + "; check the counts and the columns");
    }
  }

  private InputException fault(int from, int to, String what, Throwable cause) {
    return new InputException(
        source(),
        "columns %d to %d should hold %s, aligned to the right, but hold '%s'"
            .formatted(from, to, what, field(from, to)),
        cause);
  }
}
