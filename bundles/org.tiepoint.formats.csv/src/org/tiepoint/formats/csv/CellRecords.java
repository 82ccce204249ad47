package org.tiepoint.formats.csv;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiepoint.api.InputException;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;

/** The rows of a worksheet. A cell that shows something else than it holds is refused. */
final class CellRecords implements Records {
  private static final Pattern PLACE = Pattern.compile("([A-Z]{1,3})\\d+");
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]hms]*]|\\[\\w{3,}]|(?i)general");
  private static final Pattern SEXAGESIMAL = Pattern.compile(".*[0#].{0,2}[°º].*[0#].*");
  private final Workbook book;
  private final XmlReader xml;
  private boolean inData;
  private int number;

  CellRecords(Workbook book, String part) throws IOException {
    this.book = book;
    xml = book.open(part);
    xml.next();
    for (Optional<XmlElement> child = xml.next(); child.isPresent(); child = xml.next()) {
      if ("sheetData".equals(child.get().name())) {
        inData = true;
        break;
      }
      xml.whole(child.get());
    }
  }

  @Override
  public Optional<List<String>> next() throws IOException {
    while (inData) {
      Optional<XmlElement> start = xml.next();
      inData = start.isPresent();
      if (inData) {
        number = (int) start.get().number("r", number + 1);
        List<String> cells = cells(xml.whole(start.get()));
        if (!cells.stream().allMatch(String::isEmpty)) {
          return Optional.of(cells);
        }
      }
    }
    return Optional.empty();
  }

  private List<String> cells(XmlElement row) {
    List<String> cells = new ArrayList<>();
    for (XmlElement cell : row.children("c")) {
      Matcher place = PLACE.matcher(cell.attribute("r").orElse(""));
      int column =
          place.matches()
              ? place.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1
              : cells.size();
      if (column < cells.size()) {
        throw fault(cell, "is out of order; save the workbook again");
      }
      cells.addAll(Collections.nCopies(column - cells.size(), ""));
      cells.add(text(cell));
    }
    return cells;
  }

  private String text(XmlElement cell) {
    String value = cell.child("v").map(XmlElement::text).orElse("");
    String type = cell.attribute("t").orElse("n");
    if (cell.child("f").isPresent() && value.isEmpty() && !"str".equals(type)) {
      throw fault(cell, "has a formula that was never computed; open the workbook and save it");
    }
    return switch (type) {
      case "s" ->
          book.sharedText(value)
              .orElseThrow(
                  () -> fault(cell, "names a text that is missing; save the workbook again"));
      case "inlineStr" -> cell.child("is").map(Workbook::text).orElse("");
      case "e" -> throw fault(cell, "holds the error " + value);
      case "n" ->
          value.isEmpty() ? "" : numeral(cell, value, book.format(cell.attribute("s").orElse("0")));
      default -> value;
    };
  }

  private String numeral(XmlElement cell, String value, String format) {
    if (SEXAGESIMAL.matcher(format).matches()) {
      throw fault(
          cell,
          "shows degrees and minutes but holds "
              + value
              + "; type the angle as a text, or in decimal degrees");
    }
    if (DECORATION.matcher(format).replaceAll("").matches("(?i).*[ymdhs].*")) {
      return Row.DATE;
    }
    if (format.matches("0{2,30}") && value.matches("\\d+")) {
      return "0".repeat(Math.max(0, format.length() - value.length())) + value;
    }
    // Workbooks store 17 digits, of which 15 are what was typed: the point 1.1 is not
    // 1.1000000000000001.
    return value.matches("-?\\d{1,20}\\.\\d{1,30}")
        ? new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString()
        : value;
  }

  private InputException fault(XmlElement cell, String cause) {
    return new InputException(
        book.at(number), "the cell " + cell.attribute("r").orElse("") + " " + cause);
  }

  @Override
  public int line() {
    return number;
  }

  @Override
  public boolean mayHaveCommas() {
    return false;
  }

  @Override
  public boolean isRagged() {
    return true;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
