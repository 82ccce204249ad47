package org.tiepoint.dsl.ide;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Progress;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.dsl.syntax.Lexeme;

/** The text of one file, cut into lines and statements. */
public final class Script {
  private static final int MOST_NESTING = 16;
  private final Path path;
  private final String whole;
  private final List<String> rows;
  private final List<Clause> statements = new ArrayList<>();
  private final Map<Integer, List<Word>> byLine = new HashMap<>();
  private final Deque<Clause> open = new ArrayDeque<>();
  private final Catalog catalog;

  /** An entry of the outline. */
  public record Symbol(String name, String kind, Span span, int lastLine, List<Symbol> children) {}

  /** Lines that can be folded away, counted from 0. */
  public record Fold(int first, int last) {}

  public Script(Path file, String text, Catalog catalog, Progress progress) {
    this.catalog = catalog;
    path = file;
    whole = text;
    rows = List.of(text.split("\r\n|\r|\n", -1));
    List<Lexeme> pending = new ArrayList<>();
    int depth = 0;
    for (int line = 0; line < rows.size(); line++) {
      progress.checkCancelled();
      for (Lexeme lexeme : Lexeme.of(rows.get(line), line)) {
        depth += lexeme.is("[") ? 1 : lexeme.is("]") ? -1 : 0;
        // A list that is never closed ends at the next sign that no list holds.
        depth = lexeme.is(":") || lexeme.is("{") || lexeme.is("}") ? 0 : depth;
        take(lexeme, pending);
      }
      if (depth <= 0 || line == rows.size() - 1) {
        depth = 0;
        finish(pending);
      }
    }
  }

  private void take(Lexeme lexeme, List<Lexeme> pending) {
    if (lexeme.is("}")) {
      finish(pending);
      if (!open.isEmpty()) {
        open.pop().endAt(lexeme.line());
      }
      return;
    }
    pending.add(lexeme);
    if (lexeme.is("{")) {
      finish(pending);
      if (open.size() < MOST_NESTING) {
        open.push(statements.get(statements.size() - 1));
      }
    }
  }

  private void finish(List<Lexeme> pending) {
    if (!pending.isEmpty()) {
      Clause clause = new Clause(path, pending, Optional.ofNullable(open.peek()), catalog);
      statements.add(clause);
      clause
          .words()
          .forEach(
              word ->
                  byLine.computeIfAbsent(word.span().line(), line -> new ArrayList<>()).add(word));
      pending.clear();
    }
  }

  public Path file() {
    return path;
  }

  public String text() {
    return whole;
  }

  public List<String> lines() {
    return rows;
  }

  List<Clause> clauses() {
    return statements;
  }

  Stream<Word> words() {
    return statements.stream().flatMap(clause -> clause.words().stream());
  }

  /** The words of a line. */
  public List<Word> words(int line) {
    return byLine.getOrDefault(line, List.of());
  }

  /** The word that touches a place. */
  public Optional<Word> wordAt(int line, int column) {
    return words(line).stream()
        .filter(
            word ->
                word.role() != Word.Role.SIGN
                    && word.span().start() <= column
                    && column <= word.span().end())
        .findFirst();
  }

  /** A line without its indentation. */
  public Span span(int line) {
    int at = Math.min(line, rows.size() - 1);
    String row = rows.get(at).stripTrailing();
    return new Span(path, at, row.length() - row.stripLeading().length(), row.length());
  }

  /** The file that a word names. */
  Optional<Path> target(Word word) {
    try {
      return Optional.of(Span.real(path.resolveSibling(word.name())));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  Stream<Path> included() {
    return words()
        .filter(word -> word.role() == Word.Role.FILE)
        .flatMap(word -> target(word).stream());
  }

  /** Blocks and lists of several lines. */
  public List<Fold> folds() {
    return statements.stream()
        .filter(clause -> clause.lastLine() > clause.line())
        .map(clause -> new Fold(clause.line(), clause.lastLine()))
        .toList();
  }

  /** Networks, definitions, blocks, points, constraints, files and combinations. */
  public List<Symbol> outline() {
    List<Symbol> top = new ArrayList<>();
    Map<Clause, List<Symbol>> inside = new HashMap<>();
    for (Clause clause : statements) {
      if (!clause.kind().isEmpty() && !clause.has(":")) {
        String name =
            clause.words().stream()
                .takeWhile(word -> word.role() != Word.Role.OPTION && !"{".equals(word.text()))
                .limit(12)
                .map(Word::text)
                .collect(Collectors.joining(" "))
                .replace(" ,", ",");
        Symbol symbol =
            new Symbol(
                name.isEmpty() ? "{" : name,
                clause.kind(),
                clause.words().get(0).span(),
                clause.lastLine(),
                new ArrayList<>());
        clause.parent().map(inside::get).orElse(top).add(symbol);
        inside.put(clause, symbol.children());
      }
    }
    return top;
  }
}
