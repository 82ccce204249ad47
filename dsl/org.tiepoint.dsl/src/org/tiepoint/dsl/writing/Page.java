package org.tiepoint.dsl.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Lines with their indentation, and rows whose columns line up. */
final class Page {
  private static final String STEP = "  ";

  private final Writer out;
  private String indent = "";
  private boolean atStart = true;
  private boolean gap;

  /** A piece of a row, with the space before it. */
  record Cell(String text, boolean right) {
    static Cell left(String text) {
      return new Cell(text, false);
    }
  }

  Page(Writer out) {
    this.out = out;
  }

  /** Writes a text, which may have several lines. */
  void line(String text) throws IOException {
    if (gap && !atStart) {
      out.write('\n');
    }
    gap = false;
    atStart = false;
    out.write(indent);
    out.write(text.replace("\n", "\n" + indent));
    out.write('\n');
  }

  void lines(List<String> lines) throws IOException {
    for (String line : lines) {
      line(line);
    }
  }

  /** Leaves an empty line, unless a block begins or ends here. */
  void gap() {
    gap = true;
  }

  void open(String heading) throws IOException {
    line(heading + " {");
    indent += STEP;
    atStart = true;
  }

  void close() throws IOException {
    indent = indent.substring(STEP.length());
    gap = false;
    line("}");
  }

  /** A heading with its options, if it has any, in braces. */
  void statement(String heading, List<String> options) throws IOException {
    if (options.isEmpty()) {
      line(heading);
    } else {
      open(heading);
      lines(options);
      close();
    }
  }

  /** Pads the cells to the width of their columns. The last cell of a row may be of any size. */
  void table(List<List<Cell>> rows) throws IOException {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<Cell> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths[i] = Math.max(widths[i], row.get(i).text().length());
      }
    }
    for (List<Cell> row : rows) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        Cell cell = row.get(i);
        String padding = " ".repeat(Math.max(0, widths[i] - cell.text().length()));
        text.append(cell.right() ? padding : "")
            .append(cell.text())
            .append(cell.right() ? "" : padding);
      }
      line(text.toString().stripTrailing());
    }
  }
}
