package org.tiepoint.formats.ngs;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.FixedLine;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.LineReader;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Reads the sessions of a G-file. */
public final class VectorFile implements Importer {
  /** By the code of the coordinate system, as ADJUST 6.4 lists them. */
  private static final Map<Integer, String> FRAMES =
      Map.ofEntries(
          Map.entry(5, "ITRF89"),
          Map.entry(12, "ITRF93"),
          Map.entry(15, "ITRF94"),
          Map.entry(18, "ITRF96"),
          Map.entry(19, "ITRF97"),
          Map.entry(21, "ITRF2000"),
          Map.entry(25, "ITRF2005"),
          Map.entry(26, "IGS05"),
          Map.entry(27, "IGS08"),
          Map.entry(28, "IGb08"),
          Map.entry(29, "ITRF2008"),
          Map.entry(32, "ITRF2014"),
          Map.entry(33, "IGS14"),
          Map.entry(34, "NAD83(2011)"),
          Map.entry(37, "IGb14"));

  @Override
  public Match recognise(Input input) {
    return input.head().matches("(?s)A[^\\r\\n]*\\RB[\\d ]{26}.*") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    Network network = context.network();
    context.afterwards(
        () -> Elements.suggest(context.project(), network, input.at(1), "frame", Fields.FRAME));
    try (LineReader lines = new LineReader(input, "AGHI")) {
      lines.forEach(
          line -> session(line, lines, network, context.diagnostics()),
          line -> line.at(1) != 'B',
          context.diagnostics());
    }
  }

  private static void session(
      FixedLine head, LineReader lines, Network network, Diagnostics diagnostics)
      throws IOException {
    int count = head.at(1) == 'B' ? head.integer(26, 27, "the number of vectors") : 0;
    if (count < 1) {
      throw head.fault("expected a B record, which begins a session of at least one vector");
    }
    Group group = Elements.group(network, head.source());
    int code = (int) head.number(52, 53, "the code of the frame", 0);
    Elements.setFrame(
        group, Options.NONE, FRAMES.getOrDefault(code, "Bluebook code " + code), epoch(head));
    double[] sigmas = new double[3 * count];
    for (int i = 0; i < count; i++) {
      vector(lines.next(head.source()), network, sigmas, 3 * i).setGroup(group);
    }
    double[] triangle = Covariance.ofSigmas(sigmas).toTriangle();
    BitSet given = new BitSet();
    while (lines.peek().filter(line -> line.at(1) != 'B').isPresent()) {
      correlations(lines.next(head.source()), sigmas, triangle, given);
    }
    if (given.cardinality() < triangle.length - sigmas.length) {
      diagnostics.warning(
          head.source(),
          "the session has %d of its %d correlations, and the others count as zero; is the file cut short?"
              .formatted(given.cardinality(), triangle.length - sigmas.length));
    }
    group.setCovariance(triangle);
  }

  private static String epoch(FixedLine head) {
    try {
      return LocalDate.of(
              head.integer(2, 5, "the year"),
              head.integer(6, 7, "the month"),
              head.integer(8, 9, "the day"))
          .toString();
    } catch (DateTimeException e) {
      throw new InputException(head.source(), "columns 2 to 9 hold no date", e);
    }
  }

  private static Measurement vector(FixedLine line, Network network, double[] sigmas, int first) {
    if (line.at(1) != 'C' && line.at(1) != 'F') {
      throw line.fault(
          "expected a vector, in a C or an F record; check the number of vectors of the session");
    }
    int width = line.at(1) == 'C' ? 11 : 13;
    double[] values = new double[3];
    for (int i = 0; i < 3; i++) {
      int column = 10 + i * (width + 5);
      values[i] = required(line, column, column + width - 1, 4, "a component");
      sigmas[first + i] = required(line, column + width, column + width + 4, 4, "a sigma");
    }
    Measurement vector =
        Elements.measurement(
            network,
            line.source(),
            "vector",
            List.of(Fields.station(line, 2), Fields.station(line, 6)),
            values);
    vector.setEnabled(line.at(25 + 3 * width) != 'R');
    return vector;
  }

  private static void correlations(
      FixedLine line, double[] sigmas, double[] triangle, BitSet given) {
    if (line.at(1) != 'D' && line.at(1) != 'E') {
      throw line.fault(
          "expected correlations, in a D or an E record; check the number of vectors of the session");
    }
    boolean correlation = line.at(1) == 'D';
    int width = correlation ? 15 : 18;
    for (int column = 2;
        column + width <= 78 && !line.text(column, column + width - 1).matches("[0 ]*");
        column += width) {
      int row = line.integer(column, column + 2, "a row") - 1;
      int other = line.integer(column + 3, column + 5, "a column") - 1;
      if (Math.min(row, other) < 0 || Math.max(row, other) >= sigmas.length || row == other) {
        throw line.fault(
            column,
            column + 5,
            "the row and column",
            "they must differ, and lie between 1 and " + sigmas.length);
      }
      double value =
          required(line, column + 6, column + width - 1, correlation ? 7 : 8, "a correlation");
      triangle[Covariance.index(row, other)] =
          correlation ? value * sigmas[row] * sigmas[other] : value;
      given.set(Covariance.index(row, other));
    }
  }

  private static double required(FixedLine line, int first, int last, int decimals, String what) {
    if (line.at(last) == ' ' && !line.require(first, last, what).contains(".")) {
      throw line.fault(first, last, what, "it must end in its last column; is the line cut short?");
    }
    return Fields.implied(line, first, last, decimals, what);
  }
}
