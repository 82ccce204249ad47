package org.tiepoint.formats.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Input;

/** The records of a file as spreadsheets save it: with commas, semicolons or tabs. */
final class Sheet implements Closeable {
  private static final int MOST_FAULTS = 1000;

  private final Input input;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;
  private final Numbers numbers;
  private final Header columns;
  private int line;

  Sheet(Input input) throws IOException {
    this.input = input;
    String heading = headerLine(input);
    char separator =
        Stream.of(',', ';', '\t')
            .max(Comparator.comparingLong(mark -> heading.chars().filter(c -> c == mark).count()))
            .orElseThrow();
    numbers = new Numbers(separator != ',');
    BufferedReader text = input.text();
    reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(text);
    records = reader.iterator();
    try {
      Optional<List<String>> first = next();
      while (first.isPresent() && isPreamble(first.get().get(0))) {
        first = next();
      }
      columns =
          new Header(
              first.orElseThrow(
                  () -> new InputException(input.at(0), "the file has no header row")),
              input.at(line));
    } catch (InputException | IOException e) {
      reader.close();
      throw e;
    }
  }

  /** The first line that is no comment. */
  static String headerLine(Input input) {
    return input
        .head()
        .lines()
        .filter(each -> !each.matches("[\\s,;]*") && !isPreamble(each))
        .findFirst()
        .orElse("")
        .strip();
  }

  Header header() {
    return columns;
  }

  /** A row with a fault is reported, and the others are still read. */
  void forEachRow(Consumer<Row> action, Diagnostics diagnostics) throws IOException {
    int faults = 0;
    int count = 0;
    for (Optional<List<String>> next = next();
        next.isPresent() && faults < MOST_FAULTS;
        next = next()) {
      List<String> cells = next.get();
      // A point may be called #12, so a comment among the rows is one with no other cell.
      if (!cells.get(0).startsWith("#")
          || cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
        count++;
        faults += diagnostics.attempt(() -> action.accept(row(cells))) ? 0 : 1;
      }
    }
    if (count == 0) {
      throw new InputException(columns.source(), "the file has a header, but no rows");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private static boolean isPreamble(String start) {
    return start.startsWith("#") || start.matches("\"?sep=.?\"?");
  }

  private Row row(List<String> cells) {
    if (cells.size() < columns.size()
        || cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
      String cause =
          cells.size() < columns.size()
              ? "is the file cut short?"
              : "is there a decimal comma, or a separator in a name?";
      throw new InputException(
          input.at(line),
          "the row has %s, but the header has %d; %s"
              .formatted(Words.count(cells.size(), "cell"), columns.size(), cause));
    }
    columns.checkUnnamed(cells, input.at(line));
    return new Row(input.at(line), cells, numbers);
  }

  /** The next record that is not blank. */
  private Optional<List<String>> next() throws IOException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = (int) record.getStartingLineNumber();
        List<String> cells =
            record.getFields().stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          return Optional.of(cells);
        }
      }
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw e.getCause(); // NOPMD: the core explains the cause, such as a wrong encoding.
    } catch (CsvParseException e) {
      throw new InputException(
          input.at(line + 1), "the row cannot be split into cells; check its quotes", e);
    }
  }
}
