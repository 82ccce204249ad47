package org.tiepoint.dsl.ide;

import java.io.IOException;
import java.nio.file.Path;
import org.tiepoint.api.Source;

/**
 * A piece of one line.
 *
 * @param line counts from 0, as do the columns
 */
public record Span(Path file, int line, int start, int end) {
  /** The start of the line that a message or a result names. */
  public static Span of(Source source) {
    return new Span(real(Path.of(source.file())), Math.max(0, source.line() - 1), 0, 0);
  }

  /** The one name by which the services know a file. */
  public static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  /** The empty piece at its end. */
  Span after() {
    return new Span(file, line, end, end);
  }
}
