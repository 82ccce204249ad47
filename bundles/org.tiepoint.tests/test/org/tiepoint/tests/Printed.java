package org.tiepoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Xyz;

/** One row of a table from one of the papers. */
public record Printed(Map<String, String> cells) {
  /** The ellipsoid of the BC-4 network. */
  public static final Ellipsoid BC4 = new Ellipsoid("BC4", 6_378_155, 1 - 6_356_769.7 / 6_378_155);

  /** The same, as the head of a .tie file. */
  public static final String ON_BC4 =
      "ellipsoid BC4 a = 6378155 m b = 6356769.7 m\nellipsoid = BC4\n";

  /** A comma outside quotes. */
  private static final Pattern COMMA = Pattern.compile(",(?![^\"]*\"(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

  /** The rows of a table of Reilly et al. whose cells match these pairs of column and text. */
  public static List<Printed> reilly(String table, String... where) {
    return read("reilly1973/" + table, where);
  }

  /** The same for Lerch. */
  public static List<Printed> lerch(String table, String... where) {
    return read("lerch1974/" + table, where);
  }

  public static List<Printed> read(String table, String... where) {
    Path file = Places.shared("papers/data/" + table + ".csv");
    try (Stream<String> lines = Files.lines(file)) {
      List<String[]> records =
          lines.filter(line -> !line.startsWith("#")).map(line -> COMMA.split(line, -1)).toList();
      return records.stream()
          .skip(1)
          .map(cells -> of(List.of(records.get(0)), List.of(cells)))
          .filter(
              row ->
                  IntStream.range(0, where.length / 2)
                      .allMatch(i -> row.text(where[2 * i]).equals(where[2 * i + 1])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The positions of rows, by their station. */
  public static Map<String, Xyz> positions(List<Printed> rows) {
    Map<String, Xyz> positions = new LinkedHashMap<>();
    rows.forEach(row -> positions.put(row.text("station"), row.xyz("")));
    return positions;
  }

  /** Statements that declare these points. */
  public static String points(Map<String, Xyz> positions) {
    StringBuilder text = new StringBuilder();
    positions.forEach(
        (name, at) ->
            text.append(
                "point %s x = %s m y = %s m z = %s m\n".formatted(name, at.x(), at.y(), at.z())));
    return text.toString();
  }

  /** Asserts that no component differs by more than the tolerance, where one is expected. */
  public static void assertClose(Xyz expected, Xyz actual, double tolerance) {
    for (int axis = 0; axis < 3; axis++) {
      if (!Double.isNaN(expected.get(axis))) {
        assertEquals(
            expected.get(axis), actual.get(axis), tolerance, () -> expected + " but " + actual);
      }
    }
  }

  /** The rows of the table with this id, by the names of its columns. */
  public static List<Printed> rows(List<Table> tables, String id) {
    Table table = tables.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    List<String> names = table.columns().stream().map(Table.Column::name).toList();
    return table.rows().stream().map(row -> of(names, row)).toList();
  }

  private static Printed of(List<String> names, List<?> row) {
    Map<String, String> cells = new LinkedHashMap<>();
    IntStream.range(0, row.size()).forEach(i -> cells.put(names.get(i), row.get(i).toString()));
    return new Printed(cells);
  }

  public String text(String column) {
    return cells.get(column);
  }

  /** NaN for an empty cell. */
  public double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  /** The columns x_m, y_m and z_m, each after this prefix. */
  public Xyz xyz(String prefix) {
    return new Xyz(number(prefix + "x_m"), number(prefix + "y_m"), number(prefix + "z_m"));
  }
}
