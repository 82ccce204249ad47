package org.tiepoint.api.result;

import java.util.List;

/**
 * Findings that every output can show without knowing what they are.
 *
 * @param id its key in machine-readable output
 * @param rows each cell a String, Boolean or Number; NaN for no value
 */
public record Table(String id, String title, List<Column> columns, List<List<Object>> rows) {
  /** Copies the lists. */
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
  }

  /** The cells under the heading of this name. */
  public List<Object> column(String name) {
    int index = columns.stream().map(Column::name).toList().indexOf(name);
    return rows.stream().map(row -> row.get(index)).toList();
  }

  /** A column, with the symbol of the unit that its numbers are in, or an empty one. */
  public record Column(String name, String unit) {}
}
