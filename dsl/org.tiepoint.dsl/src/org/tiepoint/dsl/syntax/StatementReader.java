package org.tiepoint.dsl.syntax;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.dsl.tie.OptionsStatement;
import org.tiepoint.dsl.tie.Statement;

/**
 * Reads a text statement by statement. Each is parsed alone, so a fault costs one line, and time
 * and memory do not depend on what came before.
 */
public final class StatementReader {
  /** Enough for the triangle of a matrix of order 2,000. */
  private static final int MOST_LEXEMES = 2_100_000;

  private static final int MOST_NESTING = 16;
  private static final int MOST_FAULTS = 1000;

  private final Lines lines;
  private final String file;
  private final Blocks blocks;
  private final Diagnostics diagnostics;
  private final Map<Source, Diagnostic> faults = new HashMap<>();

  /** Faults that a missing closing brace would explain. */
  private final List<InputException> doubtful = new ArrayList<>();

  /** The column of the statement before, if options could have been meant to go on with it. */
  private int continuable = Integer.MAX_VALUE;

  /** Thrown by a scope to end the reading, where the rest of the text cannot be understood. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Source place;

    public Refusal(Source place, String message) {
      super(message);
      this.place = place;
    }
  }

  private StatementReader(Reader text, String file, Scope top, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
    lines = new Lines(text, file);
    blocks = new Blocks(top);
  }

  /**
   * Hands the statements to a scope, and the first fault of each line to the diagnostics.
   *
   * @throws InputException if the text is past a limit, or the scope refuses it
   */
  public static void read(Reader text, String file, Scope top, Diagnostics diagnostics)
      throws IOException {
    StatementReader reader = new StatementReader(text, file, top, diagnostics);
    try {
      reader.readAll();
    } catch (Refusal e) {
      throw new InputException(e.place, e.getMessage(), e);
    } finally {
      reader.faults.values().stream()
          .sorted(Comparator.comparingInt(fault -> fault.source().line()))
          .forEach(diagnostics::add);
    }
  }

  private void readAll() throws IOException {
    for (List<Lexeme> line = lines.next(); !line.isEmpty(); line = lines.next()) {
      blocks.begin(line.get(0));
      readLine(withContinuation(line));
      if (faults.size() >= MOST_FAULTS) {
        throw fault(line.get(0), "reading stops after " + MOST_FAULTS + " faults");
      }
    }
    Optional<Lexeme> unclosed = blocks.unclosed();
    String cause = "the { on this line is never closed; add a }";
    if (unclosed.isEmpty()) {
      doubtful.forEach(this::report);
    } else if (blocks.outdent().isPresent()) {
      Blocks.Outdent outdent = blocks.outdent().get();
      report(fault(outdent.heading(), cause + " before line " + outdent.line()));
    } else {
      report(fault(unclosed.get(), cause + ", or check whether the file is cut short"));
    }
  }

  /** A line holds one statement, and more only where braces part them. */
  private void readLine(List<Lexeme> line) throws IOException {
    int start = 0;
    for (int at = 0; at < line.size(); at++) {
      Lexeme lexeme = line.get(at);
      if (lexeme.is("{")) {
        Scope inner = take(line, start, at + 1).orElse(Scope.IGNORED);
        if (blocks.depth() == MOST_NESTING) {
          throw fault(lexeme, "braces are nested more than " + MOST_NESTING + " deep");
        }
        blocks.open(inner, line.get(0));
        start = at + 1;
      } else if (lexeme.is("}")) {
        if (start < at) {
          take(line, start, at);
        }
        close(lexeme);
        start = at + 1;
      }
    }
    if (start < line.size() && take(line, start, line.size()).isEmpty() && headsBlock(line)) {
      blocks.assume(line.get(0));
    }
  }

  /** Whether a faulty line looks like a heading that lacks its brace. */
  private boolean headsBlock(List<Lexeme> line) throws IOException {
    List<Lexeme> next = lines.next();
    lines.giveBack(next);
    return blocks.depth() < MOST_NESTING
        && line.stream().noneMatch(word -> word.is(":") || word.is("{") || word.is("}"))
        && !next.isEmpty()
        && !next.get(0).is("{")
        && next.get(0).column() > line.get(0).column();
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
        throw fault(
            first.get(0),
            "the list has more than two million items; keep so large a matrix in a file of its own format, and import that");
      }
    }
    return all;
  }

  private static int depth(List<Lexeme> line) {
    return line.stream().mapToInt(each -> each.is("[") ? 1 : each.is("]") ? -1 : 0).sum();
  }

  /** Reads one statement. Returns the scope for its body, or nothing if it is faulty. */
  private Optional<Scope> take(List<Lexeme> line, int from, int to) {
    Lexeme first = line.get(from);
    boolean braced = line.get(to - 1).is("{");
    int before = continuable;
    continuable = Integer.MAX_VALUE;
    Statement statement;
    try {
      if (from > 0 && line.get(from - 1).is("}")) {
        throw fault(first, first.cited() + " follows a closing }; start a new line for it");
      }
      statement = parse(line.subList(from, to), braced);
    } catch (InputException e) {
      report(e);
      blocks.scope().skipped();
      return Optional.empty();
    }
    if (!(statement instanceof OptionsStatement)) {
      continuable = braced ? continuable : first.column();
    } else if (first.column() > before) {
      diagnostics.warning(
          place(first),
          first.cited()
              + " holds for the whole block, not only for the line above it; put it at the end of that line, or indent it less");
    }
    try {
      return Optional.of(blocks.scope().accept(statement, place(first)));
    } catch (InputException e) {
      reportOfScope(e);
      blocks.scope().skipped();
      return Optional.empty();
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
    continuable = Integer.MAX_VALUE;
    if (blocks.depth() == 0) {
      report(fault(brace, "this } closes nothing; remove it, or add the missing {"));
      return;
    }
    try {
      blocks.close().close();
    } catch (InputException e) {
      reportOfScope(e);
    }
  }

  private void reportOfScope(InputException fault) {
    if (blocks.outdent().isEmpty()) {
      report(fault);
    } else if (doubtful.size() < MOST_FAULTS) {
      doubtful.add(fault);
    }
  }

  private void report(InputException fault) {
    fault.errors().forEach(error -> faults.putIfAbsent(error.source(), error));
  }

  private InputException fault(Lexeme at, String message) {
    return new InputException(place(at), message);
  }

  private Source place(Lexeme lexeme) {
    return new Source(file, lexeme.line());
  }
}
