package org.tiepoint.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.tiepoint.api.Source;
import org.tiepoint.api.result.Table;

/**
 * A table whose cells are computed when they are asked for.
 *
 * @param <T> what a row shows
 */
public record Sheet<T>(String title, List<T> rows, List<Column<T>> columns) {
  /**
   * A column, whose cells are texts or numbers. NaN is an empty cell.
   *
   * @param <T> what a row shows
   */
  public record Column<T>(String heading, Function<T, Object> cell, ToIntFunction<T> decimals) {
    public static <T> Column<T> text(String heading, Function<T, Object> cell) {
      return new Column<>(heading, cell, row -> 0);
    }

    public static <T> Column<T> number(String heading, int decimals, ToDoubleFunction<T> cell) {
      return new Column<>(heading, cell::applyAsDouble, row -> decimals);
    }

    /** The cell, rounded for reading. */
    public String shown(T row) {
      Object value = cell.apply(row);
      if (value instanceof Boolean flag) {
        return flag ? "yes" : "no";
      }
      return value instanceof Double number
          ? Figures.fixed(number, decimals.applyAsInt(row))
          : value.toString();
    }
  }

  /** The findings of a model or a test. */
  public static Sheet<List<Object>> of(Table table) {
    List<Column<List<Object>>> columns = new ArrayList<>();
    for (Table.Column each : table.columns()) {
      int index = columns.size();
      columns.add(
          new Column<>(
              each.name() + (each.unit().isEmpty() ? "" : " [" + each.unit() + "]"),
              row -> row.get(index),
              row ->
                  row.get(index) instanceof Double number
                      ? Figures.decimals(Math.abs(number))
                      : 0));
    }
    return new Sheet<>(table.title(), table.rows(), columns);
  }

  /** Whether a column holds numbers. */
  public boolean numeric(Column<T> column) {
    return !rows.isEmpty() && column.cell().apply(rows.get(0)) instanceof Number;
  }

  /** Without the columns that are empty in every row. */
  public Sheet<T> trimmed() {
    return new Sheet<>(
        title,
        rows,
        columns.stream()
            .filter(
                column ->
                    rows.stream()
                        .map(column.cell())
                        .anyMatch(
                            cell ->
                                !"".equals(cell)
                                    && !(cell instanceof Double number && number.isNaN())))
            .toList());
  }

  /** The same columns over other rows. */
  public Sheet<T> with(List<T> others) {
    return new Sheet<>(title, others, columns);
  }

  /** The rows in which a cell holds this text, in any case. */
  public Sheet<T> filtered(String text) {
    String sought = text.toLowerCase(Locale.ROOT);
    return text.isEmpty()
        ? this
        : with(
            rows.stream()
                .filter(
                    row ->
                        columns.stream()
                            .anyMatch(
                                column ->
                                    column.shown(row).toLowerCase(Locale.ROOT).contains(sought)))
                .toList());
  }

  /** In the order of a column; empty cells come last. */
  public Sheet<T> sorted(int column, boolean descending) {
    Comparator<Map.Entry<Object, T>> order =
        (one, other) -> compare(one.getKey(), other.getKey(), descending ? -1 : 1);
    return with(
        rows.stream()
            .map(row -> Map.entry(columns.get(column).cell().apply(row), row))
            .sorted(order)
            .map(Map.Entry::getValue)
            .toList());
  }

  private static int compare(Object one, Object other, int sign) {
    if (one instanceof Number first && other instanceof Number second) {
      return Double.compare(sign * first.doubleValue(), sign * second.doubleValue());
    }
    if (one instanceof Source first && other instanceof Source second) {
      return sign
          * Comparator.comparing(Source::file)
              .thenComparingInt(Source::line)
              .compare(first, second);
    }
    return one instanceof Number
        ? -1
        : other instanceof Number ? 1 : sign * one.toString().compareTo(other.toString());
  }
}
