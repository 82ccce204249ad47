package org.tiepoint.workbench.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.tiepoint.api.Source;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.report.view.Pen;
import org.tiepoint.report.view.Sheet;
import org.tiepoint.report.view.Sheets;
import org.tiepoint.report.view.Verdict;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Ui;

/** A virtual table of a sheet. It is sorted and filtered in the background. */
final class Grid {
  private static final int SAMPLE = 200;
  private final Table table;
  private Sheet<?> all = new Sheet<>("", List.of(), List.of());
  private Sheet<?> seen = all;
  private String sought = "";
  private int order = -1;
  private boolean descending;
  private int requests;

  Grid(Composite parent) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, seen, event.index));
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0
              && !(seen.rows().get(table.getSelectionIndex()) instanceof List)) {
            Desk.get().reveal(item(seen.rows().get(table.getSelectionIndex())));
          }
        });
  }

  Table control() {
    return table;
  }

  private static Object item(Object row) {
    return row instanceof Sheets.Reading reading ? reading.observation() : row;
  }

  private static <T> void fill(TableItem item, Sheet<T> sheet, int index) {
    T row = sheet.rows().get(index);
    item.setText(sheet.columns().stream().map(column -> brief(column, row)).toArray(String[]::new));
    if (item(row) instanceof ObservationResult observation) {
      item.setForeground(
          Verdict.failed(observation)
              ? Screen.colour(Pen.Ink.FAILED)
              : observation.used() ? null : Screen.colour(Pen.Ink.NOTE));
    }
  }

  private static <T> String brief(Sheet.Column<T> column, T row) {
    return column.cell().apply(row) instanceof Source source && source.line() > 0
        ? Path.of(source.file()).getFileName() + ":" + source.line()
        : column.shown(row);
  }

  /** Keeps the order if the columns are the same as before. */
  <T> void show(Sheet<T> sheet) {
    if (table.isDisposed()) {
      return;
    }
    List<String> headings = sheet.columns().stream().map(Sheet.Column::heading).toList();
    if (!headings.equals(Arrays.stream(table.getColumns()).map(TableColumn::getText).toList())) {
      table.setItemCount(0);
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      order = -1;
      sheet.columns().forEach(column -> add(sheet, column));
    }
    all = sheet;
    arrange();
  }

  private <T> void add(Sheet<T> sheet, Sheet.Column<T> column) {
    int index = table.getColumnCount();
    TableColumn heading = new TableColumn(table, sheet.numeric(column) ? SWT.RIGHT : SWT.LEFT);
    heading.setText(column.heading());
    String longest =
        IntStream.iterate(
                sheet.rows().size() - 1, i -> i >= 0, i -> i - 1 - sheet.rows().size() / SAMPLE)
            .mapToObj(sheet.rows()::get)
            .map(row -> brief(column, row))
            .reduce(
                column.heading() + "  ",
                (one, other) -> one.length() < other.length() ? other : one);
    GC graphics = new GC(table);
    heading.setWidth(Math.min(400, Math.max(64, 26 + graphics.stringExtent(longest).x)));
    graphics.dispose();
    heading.addListener(
        SWT.Selection,
        event -> {
          descending = order == index && !descending;
          order = index;
          table.setSortColumn(heading);
          table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
          arrange();
        });
  }

  void filter(String text) {
    sought = text;
    arrange();
  }

  private void arrange() {
    requests++;
    int request = requests;
    Sheet<?> source = all;
    String text = sought;
    int column = order;
    boolean down = descending;
    Ui.<Sheet<?>>compute(
        "Arranging " + source.title(),
        () -> column < 0 ? source.filtered(text) : source.filtered(text).sorted(column, down),
        arranged -> {
          if (request == requests && !table.isDisposed()) {
            seen = arranged;
            table.setItemCount(arranged.rows().size());
            table.clearAll();
            table.deselectAll();
            Desk.get().selection().ifPresent(this::select);
          }
        });
  }

  void select(Object sought) {
    int now = table.getSelectionIndex();
    if (now < 0 || !item(seen.rows().get(now)).equals(sought)) {
      table.setSelection(
          IntStream.range(0, seen.rows().size())
              .filter(i -> item(seen.rows().get(i)).equals(sought))
              .limit(1)
              .toArray());
    }
  }
}
