package org.tiepoint.dsl.syntax;

import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.dsl.tie.Statement;

/** Takes the statements of a file, or of one pair of braces, in their order. */
@FunctionalInterface
public interface Scope {
  /** Takes no notice: for the inside of a statement that is faulty itself. */
  Scope IGNORED = (statement, line) -> Scope.IGNORED;

  /**
   * Takes one statement. Its body, if it has one, is empty: the statements in it follow.
   *
   * @return the scope for its body
   * @throws InputException for a fault in the statement; reading goes on
   */
  Scope accept(Statement statement, Source place);

  /** Told of a statement that could not be read, or that {@link #accept} refused. */
  default void skipped() {}

  /** Called at the closing brace. It may throw like {@link #accept}. */
  default void close() {}
}
