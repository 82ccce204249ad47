package org.tiepoint.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.tiepoint.dsl.ide.Word.Role;
import org.tiepoint.dsl.syntax.Lexeme;

/**
 * Indents blocks and aligns the columns of like lines. It changes only spaces, and leaves the rows
 * of a list as they are.
 */
public final class Formatting {
  private final Script script;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Row> table = new ArrayList<>();

  /** Like lines have the same shape. */
  private record Row(int line, String shape, int depth, List<Cell> cells, String comment) {}

  private record Cell(String gap, String text, boolean number) {}

  private Formatting(Script script) {
    this.script = script;
  }

  /** One edit for each line that changes. */
  public static List<Edit> of(Script script) {
    Formatting formatting = new Formatting(script);
    int depth = 0;
    for (int line = 0; line < script.lines().size(); line++) {
      List<Lexeme> lexemes = Lexeme.of(script.lines().get(line), line);
      formatting.take(
          line,
          lexemes,
          Math.max(0, !lexemes.isEmpty() && lexemes.get(0).is("}") ? depth - 1 : depth));
      depth =
          Math.max(
              0,
              depth
                  + lexemes.stream()
                      .mapToInt(each -> each.is("{") ? 1 : each.is("}") ? -1 : 0)
                      .sum());
    }
    formatting.flush();
    return formatting.edits;
  }

  private void take(int line, List<Lexeme> lexemes, int depth) {
    String text = script.lines().get(line);
    List<Word> words = script.words(line);
    if (words.isEmpty()
        || words.size() != lexemes.size()
        || !words.equals(words.get(0).clause().words())) {
      flush();
      boolean inList = !words.isEmpty() && words.get(0).clause().line() < line;
      put(line, inList || text.isBlank() ? text : "  ".repeat(depth) + text.strip());
      return;
    }
    Clause clause = words.get(0).clause();
    List<Cell> cells = cells(words, text);
    String shape =
        clause.kind()
            + depth
            + words.stream()
                .takeWhile(word -> !":".equals(word.text()) && word.role() != Role.OPTION)
                .count();
    if (!table.isEmpty() && !table.get(0).shape().equals(shape) || clause.has("{")) {
      flush();
    }
    table.add(
        new Row(
            line,
            shape,
            depth,
            cells,
            text.substring(words.get(words.size() - 1).span().end()).strip()));
    if (!clause.has(":") && !"point".equals(clause.kind())) {
      flush();
    }
  }

  /** A cell is a word before the options, an option's name, or its value. */
  private static List<Cell> cells(List<Word> words, String text) {
    List<Cell> cells = new ArrayList<>();
    boolean options = false;
    int depth = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      Word before = words.get(Math.max(0, i - 1));
      boolean assigned = i > 1 && words.get(i - 2).role() == Role.OPTION;
      options |= word.role() == Role.OPTION;
      if (i == 0
          || word.role() == Role.OPTION
          || before.role() == Role.OPTION
          || assigned
          || "{".equals(word.text())
          || !options && depth == 0 && !",".equals(word.text())) {
        cells.add(
            new Cell(
                i == 0 ? "" : word.role() == Role.OPTION ? "  " : " ",
                word.text(),
                word.role() == Role.NUMBER));
      } else {
        Cell last = cells.remove(cells.size() - 1);
        String gap = text.substring(before.span().end(), word.span().start()).isEmpty() ? "" : " ";
        cells.add(new Cell(last.gap(), last.text() + gap + word.text(), last.number()));
      }
      depth += "[".equals(word.text()) ? 1 : "]".equals(word.text()) ? -1 : 0;
    }
    return cells;
  }

  private void flush() {
    List<Integer> widths = new ArrayList<>();
    for (Row row : table) {
      for (int i = 0; i < row.cells().size(); i++) {
        if (i == widths.size()) {
          widths.add(0);
        }
        widths.set(
            i,
            Math.max(
                widths.get(i),
                row.cells().get(i).gap().length() + row.cells().get(i).text().length()));
      }
    }
    for (Row row : table) {
      StringBuilder text = new StringBuilder("  ".repeat(row.depth()));
      for (int i = 0; i < widths.size(); i++) {
        Cell cell = i < row.cells().size() ? row.cells().get(i) : new Cell("", "", false);
        String padding = " ".repeat(widths.get(i) - cell.gap().length() - cell.text().length());
        text.append(cell.gap())
            .append(cell.number() ? padding + cell.text() : cell.text() + padding);
      }
      put(row.line(), text + "  " + row.comment());
    }
    table.clear();
  }

  private void put(int line, String text) {
    String old = script.lines().get(line);
    if (!old.equals(text.stripTrailing())) {
      edits.add(new Edit(new Span(script.file(), line, 0, old.length()), text.stripTrailing()));
    }
  }
}
