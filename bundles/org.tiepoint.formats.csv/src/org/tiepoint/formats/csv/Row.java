package org.tiepoint.formats.csv;

import java.util.List;
import java.util.Locale;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Unit;

/** One row of a table. */
record Row(Source source, List<String> cells, Numbers numbers) {
  String text(Column column) {
    return cells.get(column.index());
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
    return text(column);
  }

  /** In SI units or radians; NaN if the cell is empty. A cell may carry a unit of its own. */
  double number(Column column, Unit unit) {
    if (text(column).isEmpty()) {
      return Double.NaN;
    }
    try {
      String text = numbers.plain(text(column));
      return Character.isDigit(text.charAt(text.length() - 1)) || text.endsWith(".")
          ? unit.toSi(Measure.number(text))
          : Measure.parse(text, unit.quantity());
    } catch (NumberFormatException e) {
      throw new InputException(source, "column " + column.name() + ": " + e.getMessage(), e);
    }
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
