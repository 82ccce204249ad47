package org.tiepoint.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Rows of text in aligned columns. A column of numbers is aligned on the right. */
final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]*(e[-+]?\\d+)?");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");

  private final List<List<String>> rows = new ArrayList<>();
  private final int headings;

  /** A table with these headings, or with none. */
  TextTable(List<String> heading) {
    headings = heading.isEmpty() ? 0 : 1;
    if (headings > 0) {
      add(heading);
    }
  }

  /** Keeps names from a file from steering the terminal. */
  static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** A number with so many decimals; a dash for NaN. */
  static String fixed(double value, int decimals) {
    return Double.isNaN(value)
        ? "-"
        : String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-([0.]+)$", "$1");
  }

  void add(String... cells) {
    add(List.of(cells));
  }

  void add(List<String> cells) {
    rows.add(cells.stream().map(TextTable::printable).toList());
  }

  /** Prints an empty line, the title and the rows; nothing if there are no rows. */
  void print(String title, PrintWriter out) {
    if (rows.size() > headings) {
      out.println();
      out.println(printable(title));
      lines().forEach(line -> out.println("  " + line));
    }
  }

  List<String> lines() {
    String[] lines = new String[rows.size()];
    Arrays.fill(lines, "");
    int columns = rows.stream().mapToInt(List::size).max().orElse(0);
    for (int column = 0; column < columns; column++) {
      List<String> cells = column(column);
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      boolean numbers = cells.stream().skip(headings).allMatch(NUMBER.asMatchPredicate());
      for (int row = 0; width > 0 && row < lines.length; row++) {
        String cell = cells.get(row);
        String gap = " ".repeat(width - cell.length());
        lines[row] += (numbers ? gap + cell : cell + gap) + "  ";
      }
    }
    return Arrays.stream(lines).map(String::stripTrailing).toList();
  }

  private List<String> column(int index) {
    return rows.stream().map(row -> index < row.size() ? row.get(index) : "").toList();
  }
}
