package org.tiepoint.formats.dynadjust;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.io.FixedLine;
import org.tiepoint.api.io.LineReader;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;

/** Reads the records of a DNA measurement file. */
final class DnaMeasurements {
  private final LineReader lines;
  private final Layout layout;
  private final int[] fields;
  private final Records records;
  private final Map<String, String> epochs = new HashMap<>();
  private int valueLines;

  DnaMeasurements(LineReader lines, Layout layout, Records records) {
    this.lines = lines;
    this.layout = layout;
    fields = layout.single();
    this.records = records;
  }

  /** The number of lines so far that hold values. */
  int values() {
    return valueLines;
  }

  /** Whether a line belongs to the record before it. */
  boolean continues(FixedLine line) {
    return switch (line.at(1)) {
      case ' ' -> true;
      case 'D' -> Layout.text(line, fields, 0).isEmpty();
      case 'X', 'Y' -> Layout.text(line, fields, 2).isEmpty();
      default -> false;
    };
  }

  void read(FixedLine line) throws IOException {
    if (continues(line)) {
      throw line.fault(
          "this line continues no record; check the number of members of the one before it");
    }
    switch (line.at(1)) {
      case 'G', 'X', 'Y' -> gnss(line);
      case 'D' -> directions(line);
      default -> single(line, Letter.of(line.text(1, 1), line.source()));
    }
  }

  private void single(FixedLine line, Letter letter) {
    if (letter.angular) {
      line.blank(fields[letter.points], fields[4] - 1);
    } else {
      line.blank(fields[letter.points], fields[3] - 1);
      line.blank(fields[4], fields[7] - 1);
    }
    Measurement measurement =
        records.single(
            line.source(),
            letter,
            names(line, letter.points),
            letter.angular ? angle(line) : Layout.number(line, fields, 3, "the value"),
            sigma(line),
            ignored(line));
    if (letter.isSighted()) {
      raise(measurement, line);
      int length = line.text().length();
      DnaImporter.checkEnd(
          lines,
          line,
          (length < fields[8] ? fields[8] : length < fields[9] ? fields[9] : fields[10]) - 1);
    }
  }

  /** Some writers make the fields of the two heights a column wider. */
  private void raise(Measurement measurement, FixedLine line) {
    int wider =
        line.at(fields[8]) == ' ' && line.at(fields[9]) != ' ' && line.at(fields[9] + 1) == ' '
            ? 1
            : 0;
    line.blank(fields[10] + wider, fields[10] + wider);
    Records.raise(
        measurement,
        line.number(fields[8], fields[9] - 1 + wider, "the instrument height", 0),
        line.number(fields[9] + wider, fields[10] - 1 + wider, "the target height", 0));
  }

  private void directions(FixedLine head) throws IOException {
    List<String> first = names(head, 2);
    int count = head.integer(fields[2], fields[3] - 1, "the number of further directions");
    Group set = records.directionSet(head.source());
    records.direction(head.source(), set, first, angle(head), sigma(head), ignored(head));
    for (int i = 0; i < count; i++) {
      FixedLine line = member(head, "direction");
      records.direction(
          line.source(),
          set,
          List.of(first.get(0), Layout.require(line, fields, 2, "the target")),
          angle(line),
          sigma(line),
          ignored(head) || ignored(line));
    }
  }

  private void gnss(FixedLine head) throws IOException {
    int count =
        head.at(1) == 'G' ? 1 : head.integer(fields[2], fields[3] - 1, "the number of members");
    GnssRecord record = new GnssRecord(head.source(), count);
    record.ignored = ignored(head);
    if (head.at(1) == 'Y') {
      record.setForm(Layout.text(head, fields, 1));
    }
    for (int i = 0; i < record.scales.length; i++) {
      record.setScale(i, Layout.optional(head, layout.head(), i, "a variance scale"));
    }
    record.frame = Layout.text(head, layout.head(), 4);
    record.epoch =
        epochs.computeIfAbsent(
            Layout.text(head, layout.head(), 5), date -> Notation.epoch(date, head.source()));
    for (int member = 0; member < count; member++) {
      FixedLine line = member == 0 ? head : member(head, "member");
      if (member > 0 && ignored(line) && !record.ignored) {
        throw line.fault(
            "a cluster is ignored as a whole; put the * on its first line, or remove it");
      }
      record.members.add(
          new GnssRecord.Member(
              line.source(),
              names(line, record.form.isEmpty() ? 2 : 1),
              values(line, record, 3 * member)));
      for (int row = 0; row < 3 * (count - 1 - member); row++) {
        FixedLine data = data(line, 3);
        data.blank(layout.data()[0], layout.data()[1] - 1);
        for (int i = 0; i < 3; i++) {
          record.triangle[Covariance.index(3 * member + row % 3, 3 * (member + 1 + row / 3) + i)] =
              Layout.number(data, layout.data(), 1 + i, "a covariance");
        }
      }
    }
    records.gnss(record);
  }

  private double[] values(FixedLine head, GnssRecord record, int first) throws IOException {
    int[] columns = layout.data();
    double[] values = new double[3];
    for (int row = 0; row < 3; row++) {
      FixedLine line = data(head, row + 1);
      values[row] =
          record.isGeodetic() && row < 2
              ? Notation.packed(Layout.text(line, columns, 0), line.source())
              : Layout.number(line, columns, 0, "the component");
      for (int i = 0; i <= row; i++) {
        record.triangle[Covariance.index(first + row, first + i)] =
            Layout.number(line, columns, 1 + i, "a covariance");
      }
    }
    return values;
  }

  private FixedLine data(FixedLine head, int covariances) throws IOException {
    if (lines.peek().filter(line -> line.at(1) != ' ').isPresent()) {
      throw head.fault(
          "this record lacks lines of values or covariances before line " + lines.place().line());
    }
    FixedLine line = lines.next(head.source());
    int end = layout.data()[covariances + 1];
    line.blank(1, layout.data()[0] - 1);
    line.blank(end, layout.data()[4] - 1);
    DnaImporter.checkEnd(lines, line, end - 1);
    valueLines++;
    return line;
  }

  private FixedLine member(FixedLine head, String noun) throws IOException {
    if (lines.peek().filter(line -> line.at(1) != head.at(1) || !continues(line)).isPresent()) {
      throw head.fault(
          "this record announces another "
              + noun
              + ", but line "
              + lines.place().line()
              + " holds none");
    }
    return lines.next(head.source());
  }

  private List<String> names(FixedLine line, int count) {
    String[] names = new String[count];
    Arrays.setAll(names, i -> Layout.require(line, fields, i, "a station"));
    return Arrays.asList(names);
  }

  private double angle(FixedLine line) {
    return Notation.angle(
        Layout.text(line, fields, 4).startsWith("-"),
        Math.abs(line.integer(fields[4], fields[5] - 1, "the degrees")),
        Layout.number(line, fields, 5, "the minutes"),
        Layout.number(line, fields, 6, "the seconds"),
        line.source());
  }

  private double sigma(FixedLine line) {
    DnaImporter.checkEnd(lines, line, fields[8] - 1);
    valueLines++;
    return Layout.number(line, fields, 7, "the standard deviation");
  }

  private static boolean ignored(FixedLine line) {
    if (line.at(2) != ' ' && line.at(2) != '*') {
      throw line.fault("column 2 must be blank, or * to ignore the measurement");
    }
    return line.at(2) == '*';
  }
}
