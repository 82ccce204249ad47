package org.tiepoint.dsl.syntax;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.dsl.tie.Statement;

/**
 * Reads a text statement by statement. Each is parsed alone, so a fault costs one line, and time
 * and memory do not depend on what came before.
 */
public final class StatementReader {
  /** The most lexemes of one statement: enough for the triangle of a matrix of order 2,000. */
  public static final int MOST_LEXEMES = 2_100_000;

  private static final int MOST_NESTING = 16;
  private static final int MOST_FAULTS = 1000;

  private final Lines lines;
  private final String file;
  private final Deque<Block> open = new ArrayDeque<>();
  private final List<Diagnostic> faults = new ArrayList<>();

  /** The first block whose statements return to the indentation of its heading. */
  private Block suspect;

  /** An open pair of braces. */
  private static final class Block {
    private final Scope scope;
    private final Lexeme heading;
    private final boolean braced;
    private boolean indented;
    private int outdentedAt;

    Block(Scope scope, Lexeme heading, boolean braced) {
      this.scope = scope;
      this.heading = heading;
      this.braced = braced;
    }
  }

  /** Thrown by a scope to end the reading, where the rest of the text cannot be understood. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Source place;

    public Refusal(Source place, String message) {
      super(message);
      this.place = place;
    }
  }

  private StatementReader(Reader text, String file, Scope top) {
    this.lines = new Lines(text, file);
    this.file = file;
    open.push(new Block(top, new Lexeme("", 0, -1), false));
  }

  /**
   * Hands the statements to a scope, and all faults to the diagnostics.
   *
   * @throws InputException if the text is past a limit
   */
  public static void read(Reader text, String file, Scope top, Diagnostics diagnostics)
      throws IOException {
    StatementReader reader = new StatementReader(text, file, top);
    try {
      reader.readAll();
    } catch (Refusal e) {
      throw new InputException(e.place, e.getMessage(), e);
    } finally {
      reader.faults.stream()
          .sorted(Comparator.comparingInt(fault -> fault.source().line()))
          .forEach(diagnostics::add);
    }
  }

  private void readAll() throws IOException {
    for (List<Lexeme> line = lines.next(); !line.isEmpty(); line = lines.next()) {
      noteIndentation(line.get(0));
      readLine(line);
      if (faults.size() >= MOST_FAULTS) {
        throw fault(line.get(0), "reading stops after " + MOST_FAULTS + " faults");
      }
    }
    reportUnclosed();
  }

  /** A line holds one statement, and more only where braces part them. */
  private void readLine(List<Lexeme> first) throws IOException {
    List<Lexeme> line = withContinuation(first);
    int start = 0;
    for (int at = 0; at < line.size(); at++) {
      Lexeme lexeme = line.get(at);
      if (lexeme.is("{")) {
        take(line, start, at + 1);
        start = at + 1;
      } else if (lexeme.is("}")) {
        take(line, start, at);
        close(lexeme);
        start = at + 1;
      }
    }
    take(line, start, line.size());
  }

  /**
   * Adds the lines over which a list goes on. One that is never closed leaves the line as it is.
   */
  private List<Lexeme> withContinuation(List<Lexeme> first) throws IOException {
    int depth = depth(first);
    if (depth <= 0) {
      return first;
    }
    List<Lexeme> all = new ArrayList<>(first);
    while (depth > 0) {
      List<Lexeme> next = lines.next();
      if (next.isEmpty() || Faults.cannotContinueList(next)) {
        lines.giveBack(next);
        return first;
      }
      all.addAll(next);
      depth += depth(next);
      if (all.size() > MOST_LEXEMES) {
        throw fault(first.get(0), "the list has more than two million items");
      }
    }
    return all;
  }

  private static int depth(List<Lexeme> line) {
    return line.stream().mapToInt(each -> each.is("[") ? 1 : each.is("]") ? -1 : 0).sum();
  }

  private void take(List<Lexeme> line, int from, int to) {
    if (from == to) {
      return;
    }
    List<Lexeme> words = line.subList(from, to);
    Lexeme first = words.get(0);
    boolean braced = line.get(to - 1).is("{");
    Scope scope = open.element().scope;
    Scope inner = Scope.IGNORED;
    try {
      if (from > 0 && line.get(from - 1).is("}")) {
        throw fault(first, first.cited() + " follows a closing }; start a new line for it");
      }
      inner = scope.accept(parse(words, braced), place(first));
    } catch (InputException e) {
      report(e);
      scope.skipped();
    }
    if (braced) {
      if (open.size() > MOST_NESTING) {
        throw fault(first, "braces are nested more than " + MOST_NESTING + " deep");
      }
      open.push(new Block(inner, line.get(0), true));
    }
  }

  private Statement parse(List<Lexeme> words, boolean braced) {
    Faults.check(words, file);
    StringBuilder text = new StringBuilder();
    Lexeme last = words.get(0);
    for (Lexeme word : words) {
      text.append(word.line() > last.line() ? "\n" : word.column() > last.end() ? " " : "");
      text.append(word.text());
      last = word;
    }
    return StatementParser.parse(
        braced ? text + "}" : text.toString(), read -> Faults.explain(words, read, file));
  }

  private void close(Lexeme brace) {
    if (open.size() == 1) {
      report(fault(brace, "this } closes nothing; remove it, or add the missing {"));
      return;
    }
    try {
      open.pop().scope.close();
    } catch (InputException e) {
      report(e);
    }
  }

  private void noteIndentation(Lexeme first) {
    Block block = open.element();
    boolean closing = first.is("}");
    int column = block.heading.column();
    if (suspect == null
        && block.braced
        && block.indented
        && (closing ? first.column() < column : first.column() <= column)) {
      suspect = block;
      block.outdentedAt = first.line();
    }
    block.indented |= first.column() > column;
  }

  /** The indentation tells which brace is missing; the faults after that place follow from it. */
  private void reportUnclosed() {
    if (open.stream().noneMatch(block -> block.braced)) {
      return;
    }
    if (suspect == null) {
      report(
          fault(
              open.element().heading,
              "the { on this line is never closed; add a }, or check whether the file is cut short"));
    } else {
      faults.removeIf(fault -> fault.source().line() >= suspect.outdentedAt);
      report(
          fault(
              suspect.heading,
              "the { on this line is never closed; add a } before line " + suspect.outdentedAt));
    }
  }

  /** Keeps the first fault of each line. */
  private void report(InputException fault) {
    for (Diagnostic error : fault.errors()) {
      if (faults.stream().noneMatch(earlier -> earlier.source().equals(error.source()))) {
        faults.add(error);
      }
    }
  }

  private InputException fault(Lexeme at, String message) {
    return new InputException(place(at), message);
  }

  private Source place(Lexeme lexeme) {
    return new Source(file, lexeme.line());
  }
}
