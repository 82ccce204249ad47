package org.tiepoint.formats.dynadjust;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.FixedLine;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.LineReader;

/** Reads DynAdjust's station and measurement files. */
public final class DnaImporter implements Importer {
  private static final Pattern HEADER = Pattern.compile("!#=DNA +(\\S+) +(STN|MSR)\\b.*");

  @Override
  public Match recognise(Input input) {
    String head = input.head().stripLeading();
    return head.startsWith("!#=DNA") && !GeoidImporter.hasHeader(head) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (LineReader lines = new LineReader(input, "*")) {
      FixedLine header = lines.next(input.at(1));
      Matcher parts = HEADER.matcher(header.text());
      if (!parts.matches()) {
        throw header.fault("the first line must begin like !#=DNA 3.01 STN, or with MSR");
      }
      Layout layout = Layout.of(parts.group(1), header.source());
      boolean stations = "STN".equals(parts.group(2));
      Records records =
          new Records(
              context,
              header.source(),
              header.text(30, 43),
              Notation.epoch(header.text(44, 57), header.source()),
              stations);
      DnaMeasurements measurements = new DnaMeasurements(lines, layout, records);
      int[] count = {0};
      int before = context.diagnostics().all().size();
      lines.forEach(
          line -> {
            count[0]++;
            if (line.text().indexOf('\t') >= 0) {
              throw line.fault("the line has a tab, but DNA has fixed columns; use spaces");
            }
            if (stations) {
              station(line, layout.station(), records);
              checkEnd(lines, line, layout.station()[6] - 1);
            } else {
              measurements.read(line);
            }
          },
          line -> !stations && measurements.continues(line),
          context.diagnostics());
      if (context.diagnostics().all().size() == before) {
        checkCount(
            header,
            count[0],
            stations ? count[0] : measurements.values(),
            lines,
            context.diagnostics());
      }
    }
  }

  /**
   * Refuses a last line that ends, with no line end, before the column where its last number does.
   */
  static void checkEnd(LineReader lines, FixedLine line, int column) {
    if (lines.endsAbruptly()
        && lines.place().equals(line.source())
        && line.text().length() < column) {
      throw line.fault("the file ends within a number; is it cut short? If not, add a line end");
    }
  }

  private static void station(FixedLine line, int[] fields, Records records) {
    records.station(
        line.source(),
        Layout.require(line, fields, 0, "the name"),
        Layout.text(line, fields, 1),
        Layout.text(line, fields, 2),
        IntStream.range(3, 6)
            .mapToObj(i -> Layout.require(line, fields, i, "a coordinate"))
            .toList(),
        Layout.text(line, fields, 6),
        line.text(fields[7], Integer.MAX_VALUE));
  }

  /** Writers count either the records or the lines that hold values. */
  private static void checkCount(
      FixedLine header, int records, int values, LineReader lines, Diagnostics diagnostics) {
    int announced = (int) header.number(58, 67, "the number of records", records);
    String fault =
        "the header announces "
            + Words.count(announced, "record")
            + ", but the file has "
            + records
            + "; ";
    if (announced > records && announced != values) {
      diagnostics.error(
          lines.place(), fault + "is it cut short? If not, correct the number in its first line");
    } else if (announced != records && announced != values) {
      diagnostics.warning(header.source(), fault + "all are read");
    }
  }
}
