package org.tiepoint.api.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/**
 * Reads and writes a {@link NormalSet}: lines of cells between tabs, whose first cell names the
 * line.
 */
public final class NormalsFile {
  /** What the file begins with. */
  public static final String MARK = "tiepoint-normals";

  /** The matrix is dense. */
  public static final int MOST_UNKNOWNS = 4000;

  private static final String FORMAT = "1";

  private final LineReader lines;
  private FixedLine line;

  private NormalsFile(LineReader lines) {
    this.lines = lines;
  }

  public static void write(NormalSet set, OutputStream stream) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
      put(out, MARK, FORMAT);
      if (set.space() instanceof Space.Local local) {
        put(out, "local", cells(local.north()), cells(local.east()));
      } else if (set.space() instanceof Space.Geocentric geocentric) {
        put(
            out,
            "geocentric",
            geocentric.ellipsoid().name(),
            geocentric.ellipsoid().a(),
            geocentric.ellipsoid().f());
      }
      put(out, "counts", set.observations(), set.eliminated(), set.squares());
      for (Map.Entry<String, Xyz> point : set.points().entrySet()) {
        put(out, "point", Value.quote(point.getKey()), cells(point.getValue()));
      }
      for (NormalSet.Term term : set.terms()) {
        if (term instanceof NormalSet.Shift shift) {
          put(out, "shift", Value.quote(shift.point()), cells(shift.direction()));
        } else if (term instanceof NormalSet.Named named) {
          put(
              out,
              "parameter",
              Value.quote(named.name()),
              Value.quote(named.unit().symbol()),
              named.value());
        }
      }
      for (int i = 0; i < set.terms().size(); i++) {
        int row = i;
        put(
            out,
            "row",
            set.rightHandSide().get(i),
            IntStream.rangeClosed(0, i)
                .mapToObj(j -> Double.toString(set.matrix().get(row, j)))
                .collect(Collectors.joining("\t")));
      }
      put(out, "end");
    }
  }

  public static NormalSet read(Input input) throws IOException {
    try (LineReader lines = new LineReader(input, "#")) {
      return new NormalsFile(lines).read();
    }
  }

  private NormalSet read() throws IOException {
    String format = next(MARK, 1).get(0);
    if (!FORMAT.equals(format)) {
      throw line.fault(
          "the file has format "
              + format
              + ", but this program reads format "
              + FORMAT
              + "; use a newer Tiepoint");
    }
    Space space = space();
    List<String> counts = next("counts", 3);
    double[] sums = counts.stream().mapToDouble(this::number).toArray();
    Map<String, Xyz> points = new LinkedHashMap<>();
    while (comes("point")) {
      List<String> cells = next("point", 4);
      points.put(
          text(cells.get(0)),
          Xyz.of(
              cells.stream()
                  .skip(1)
                  .mapToDouble(cell -> "NaN".equals(cell) ? Double.NaN : number(cell))
                  .toArray()));
    }
    List<NormalSet.Term> terms = new ArrayList<>();
    while (comes("shift") || comes("parameter")) {
      terms.add(term(points.keySet()));
      if (terms.size() > MOST_UNKNOWNS) {
        throw line.fault("there are more than " + MOST_UNKNOWNS + " unknowns");
      }
    }
    double[] triangle = new double[Covariance.index(terms.size(), 0)];
    List<Double> side = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      double[] numbers = next("row", i + 2).stream().mapToDouble(this::number).toArray();
      side.add(numbers[0]);
      System.arraycopy(numbers, 1, triangle, Covariance.index(i, 0), i + 1);
    }
    next("end", 0);
    return new NormalSet(
        space,
        points,
        terms,
        Covariance.ofTriangle(triangle),
        side,
        sums[2],
        (int) sums[0],
        (int) sums[1]);
  }

  private Space space() throws IOException {
    if (comes("local")) {
      List<String> cells = next("local", 6);
      return new Space.Local(xyz(cells, 0), xyz(cells, 3));
    }
    List<String> cells = next("geocentric", 3);
    return new Space.Geocentric(
        new Ellipsoid(cells.get(0), number(cells.get(1)), number(cells.get(2))));
  }

  private NormalSet.Term term(Set<String> points) throws IOException {
    if (comes("shift")) {
      List<String> cells = next("shift", 4);
      if (!points.contains(text(cells.get(0)))) {
        throw line.fault("there is no line for point " + cells.get(0));
      }
      return new NormalSet.Shift(text(cells.get(0)), xyz(cells, 1));
    }
    List<String> cells = next("parameter", 3);
    return new NormalSet.Named(
        text(cells.get(0)),
        Unit.find(text(cells.get(1))).orElseThrow(() -> line.fault("unknown unit " + cells.get(1))),
        number(cells.get(2)));
  }

  private boolean comes(String name) throws IOException {
    return lines.peek().filter(each -> each.text().startsWith(name + "\t")).isPresent();
  }

  private List<String> next(String name, int count) throws IOException {
    line = lines.next(lines.place());
    List<String> cells = List.of(line.text().strip().split("\t"));
    if (!name.equals(cells.get(0)) || cells.size() != count + 1) {
      throw line.fault(
          "expected '" + name + "' and " + Words.count(count, "cell") + "; is the file damaged?");
    }
    return cells.subList(1, cells.size());
  }

  private Xyz xyz(List<String> cells, int first) {
    return Xyz.of(cells.stream().skip(first).limit(3).mapToDouble(this::number).toArray());
  }

  private String text(String cell) {
    return new Value("name", cell, line.source()).text();
  }

  private double number(String cell) {
    try {
      return Measure.number(cell);
    } catch (NumberFormatException e) {
      throw new InputException(line.source(), e.getMessage(), e);
    }
  }

  private static String cells(Xyz vector) {
    return vector.x() + "\t" + vector.y() + "\t" + vector.z();
  }

  private static void put(Writer out, Object... cells) throws IOException {
    out.write(Stream.of(cells).map(String::valueOf).collect(Collectors.joining("\t", "", "\n")));
  }
}
