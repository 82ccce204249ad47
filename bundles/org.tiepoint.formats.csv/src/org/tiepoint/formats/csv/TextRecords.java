package org.tiepoint.formats.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.io.Input;

/** The records of a text file as spreadsheets save it: with commas, semicolons or tabs. */
final class TextRecords implements Records {
  private static final int LONGEST = 1_000_000;
  private final Input input;
  private final char separator;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;
  private int number;

  TextRecords(Input input) throws IOException {
    this.input = input;
    String heading =
        headerLine(input)
            .or(
                () ->
                    input
                        .head()
                        .lines()
                        .filter(each -> !each.matches("[\\s,;]*") && !Sheet.isComment(each))
                        .findFirst())
            .orElse("");
    separator =
        Stream.of(',', ';', '\t')
            .max(Comparator.comparingLong(mark -> heading.chars().filter(c -> c == mark).count()))
            .orElseThrow();
    reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .maxBufferSize(LONGEST)
            .ofCsvRecord(input.text());
    records = reader.iterator();
  }

  /** The first line that names a column of points. */
  static Optional<String> headerLine(Input input) {
    return input
        .head()
        .lines()
        .limit(Sheet.MOST_TITLE_ROWS)
        .filter(
            each ->
                !Sheet.isComment(each)
                    && !each.contains("=")
                    && Headings.isHeader(List.of(each.replace("\"", "").split("[,;\t]"))))
        .findFirst();
  }

  @Override
  public Optional<List<String>> next() throws IOException {
    try {
      if (!records.hasNext()) {
        return Optional.empty();
      }
      CsvRecord record = records.next();
      number = (int) record.getStartingLineNumber();
      return Optional.of(record.getFields());
    } catch (UncheckedIOException e) {
      throw e.getCause(); // NOPMD: the core explains the cause, such as a wrong encoding.
    } catch (CsvParseException e) {
      if (e.getCause() instanceof CancellationException cancelled) {
        throw cancelled; // NOPMD: it is no fault of the file.
      }
      throw new InputException(
          input.at(number + 1),
          "the row cannot be split into cells, or has a cell of more than a million characters; check its quotes",
          e);
    }
  }

  @Override
  public int line() {
    return number;
  }

  @Override
  public boolean mayHaveCommas() {
    return separator != ',';
  }

  @Override
  public boolean isRagged() {
    return false;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
