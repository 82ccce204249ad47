package org.tiepoint.formats.csv;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/** One row of a table. */
record Row(Source source, List<String> cells, Numbers numbers) {
  /** Stands for a cell that a spreadsheet has turned into a date. It may be in a title. */
  static final String DATE = "\0date";

  private static final Pattern SIDED = Pattern.compile("([NSEW]?) ?([-+−\\d].{0,40}?) ?([NSEW]?)");
  private static final Pattern SPACED =
      Pattern.compile("^([-+−]?\\d{1,3})[ :](\\d{1,2})[ :](\\d{1,2}(?:\\.\\d+)?)$");

  String text(Column column) {
    String cell = cells.get(column.index());
    if (DATE.equals(cell)) {
      throw fault(column, "the cell is a date or a time; format it as text, and type it again");
    }
    return cell;
  }

  /** The name of a point. */
  String name(Column column) {
    if (text(column).isEmpty() || text(column).lines().count() > 1) {
      throw fault(
          column,
          text(column).isEmpty()
              ? "it is empty"
              : "the name runs over several lines; check its quotes");
    }
    if (text(column).chars().anyMatch(Character::isISOControl)) {
      throw fault(column, "the name holds a tab or another control character; remove it");
    }
    return text(column);
  }

  /** In SI units or radians; NaN if the cell is empty. A cell may carry a unit of its own. */
  double number(Column column, Unit unit) {
    if (text(column).isEmpty()) {
      return Double.NaN;
    }
    try {
      String text = numbers.plain(text(column));
      if (unit.quantity() == Quantity.ANGLE) {
        text = angle(column, text, unit);
      }
      return Character.isDigit(text.charAt(text.length() - 1)) || text.endsWith(".")
          ? unit.toSi(Measure.number(text))
          : Measure.parse(text, unit.quantity());
    } catch (NumberFormatException e) {
      throw new InputException(source, "column " + column.name() + ": " + e.getMessage(), e);
    }
  }

  /** Brings 39.5N, N 39°30', 39 30 00.0 and 39:30:00.0 into the notation of the language. */
  private String angle(Column column, String cell, Unit unit) {
    Matcher parts = SIDED.matcher(cell);
    if (!parts.matches() || !"deg".equals(unit.symbol())) {
      return cell;
    }
    String side = parts.group(1) + parts.group(3);
    if (!side.isEmpty() && Headings.means(column.name(), "NS".contains(side) ? "lon" : "lat")) {
      throw fault(
          column,
          "'" + cell + "' has the letter of the other coordinate; are the columns exchanged?");
    }
    String angle = SPACED.matcher(parts.group(2)).replaceFirst("$1°$2'$3\"");
    return side.isEmpty() ? angle : angle + (angle.matches("[-+\\d.]+") ? "°" : "") + side;
  }

  /** Whether the cell says yes. An empty one says no. */
  boolean flag(Column column) {
    return switch (text(column).toLowerCase(Locale.ROOT)) {
      case "", "0", "no", "false" -> false;
      case "1", "yes", "true", "x" -> true;
      default -> throw fault(column, "'" + text(column) + "' is neither yes nor no");
    };
  }

  InputException fault(Column column, String cause) {
    return new InputException(source, "column " + column.name() + ": " + cause);
  }
}
