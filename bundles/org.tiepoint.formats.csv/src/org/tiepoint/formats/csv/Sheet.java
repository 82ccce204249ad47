package org.tiepoint.formats.csv;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Input;

/** A table: perhaps a title, then a header, then rows. */
final class Sheet {
  static final int MOST_TITLE_ROWS = 40;
  private static final int MOST_FAULTS = 1000;
  private static final Pattern UNIT =
      Pattern.compile("(?i)\\b(feet|foot|ft|usft|gons?|grads?|radians?|[mck]m)\\b");
  private final Input input;
  private final Records records;
  private final Diagnostics diagnostics;
  private final Numbers numbers;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final Header columns;

  Sheet(Input input, Records records, Diagnostics diagnostics) throws IOException {
    this.input = input;
    this.records = records;
    this.diagnostics = diagnostics;
    numbers = new Numbers(records.mayHaveCommas());
    Row heading = findHeader();
    columns = new Header(heading.cells(), heading.source());
  }

  /** Rows above the first that names the points are a title, unless one looks like data. */
  private Row findHeader() throws IOException {
    for (Optional<Row> next = read(); next.isPresent(); next = read()) {
      List<String> cells = next.get().cells();
      if (isComment(cells.get(0))) {
        continue;
      }
      if (Headings.isHeader(cells)) {
        ahead.forEach(this::checkTitle);
        ahead.clear();
        return next.get();
      }
      ahead.add(next.get());
      if (ahead.size() == MOST_TITLE_ROWS
          || cells.stream().filter(cell -> cell.matches("[-+−]?[\\d.,]+")).count() > 1) {
        break;
      }
    }
    if (ahead.isEmpty()) {
      throw new InputException(input.at(0), "the file has no header row");
    }
    return ahead.pop();
  }

  private void checkTitle(Row title) {
    Matcher unit = UNIT.matcher(String.join(" ", title.cells()));
    if (unit.find()) {
      diagnostics.warning(
          title.source(),
          "the title's '"
              + unit.group()
              + "' has no effect; put the unit in each heading, as in x [ft]");
    }
  }

  Header header() {
    return columns;
  }

  /** A row with a fault is reported, and the others are still read. */
  void forEachRow(Consumer<Row> action) throws IOException {
    int faults = 0;
    int count = 0;
    for (Optional<Row> next = next(); next.isPresent() && faults < MOST_FAULTS; next = next()) {
      Row row = next.get();
      // A point may be called #12, so a comment among the rows is one with no other cell.
      if (!row.cells().get(0).startsWith("#")
          || row.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
        count++;
        faults += diagnostics.attempt(() -> action.accept(checked(row))) ? 0 : 1;
      }
    }
    if (count == 0) {
      throw new InputException(columns.source(), "the file has a header, but no rows");
    }
  }

  static boolean isComment(String start) {
    return start.startsWith("#") || start.matches("\"?sep=.?\"?");
  }

  private Row checked(Row row) {
    List<String> cells = row.cells();
    while (records.isRagged() && cells.size() < columns.size()) {
      cells.add("");
    }
    if (cells.size() < columns.size()
        || cells.subList(columns.size(), cells.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
      String cause =
          cells.size() < columns.size()
              ? "is the file cut short?"
              : "is there a decimal comma, or a separator in a name?";
      throw new InputException(
          row.source(),
          "the row has %s, but the header has %d; %s"
              .formatted(Words.count(cells.size(), "cell"), columns.size(), cause));
    }
    columns.checkUnnamed(cells, row.source());
    return row;
  }

  private Optional<Row> next() throws IOException {
    return ahead.isEmpty() ? read() : Optional.of(ahead.pop());
  }

  /** The next record that is not blank. */
  private Optional<Row> read() throws IOException {
    for (Optional<List<String>> next = records.next(); next.isPresent(); next = records.next()) {
      List<String> cells = new ArrayList<>(next.get());
      cells.replaceAll(cell -> cell.replace('\u00a0', ' ').strip());
      if (!cells.stream().allMatch(String::isEmpty)) {
        return Optional.of(new Row(input.at(records.line()), cells, numbers));
      }
    }
    return Optional.empty();
  }
}
