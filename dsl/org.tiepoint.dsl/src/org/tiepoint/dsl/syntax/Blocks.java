package org.tiepoint.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * The blocks that are open at a place of the text. Indentation has no meaning in the language, but
 * where a brace is missing it tells what was meant.
 */
final class Blocks {
  private final Deque<Block> open = new ArrayDeque<>();
  private Optional<Outdent> firstOutdent = Optional.empty();

  /** A line inside braces that returns to the indentation of their heading. */
  record Outdent(Lexeme heading, int line) {}

  private static final class Block {
    private final Scope scope;
    private final Lexeme heading;
    private final boolean braced;
    private boolean indented;

    Block(Scope scope, Lexeme heading, boolean braced) {
      this.scope = scope;
      this.heading = heading;
      this.braced = braced;
    }
  }

  Blocks(Scope top) {
    open.push(new Block(top, new Lexeme("", 0, -1), false));
  }

  Scope scope() {
    return open.element().scope;
  }

  int depth() {
    return open.size() - 1;
  }

  void open(Scope scope, Lexeme heading) {
    open.push(new Block(scope, heading, true));
  }

  /** Takes the indented lines below a faulty heading for its block. */
  void assume(Lexeme heading) {
    open.push(new Block(Scope.IGNORED, heading, false));
  }

  Scope close() {
    return open.pop().scope;
  }

  /** To be told of the first lexeme of each line. */
  void begin(Lexeme first) {
    while (!open.element().braced && leaves(first)) {
      open.pop();
    }
    Block block = open.element();
    if (firstOutdent.isEmpty() && block.indented && leaves(first)) {
      firstOutdent = Optional.of(new Outdent(block.heading, first.line()));
    }
    block.indented |= first.column() > block.heading.column();
  }

  Optional<Outdent> outdent() {
    return firstOutdent;
  }

  /** The heading of the innermost brace that is open. */
  Optional<Lexeme> unclosed() {
    return open.stream().filter(block -> block.braced).map(block -> block.heading).findFirst();
  }

  private boolean leaves(Lexeme first) {
    int column = open.element().heading.column();
    return first.is("}") ? first.column() < column : first.column() <= column;
  }
}
