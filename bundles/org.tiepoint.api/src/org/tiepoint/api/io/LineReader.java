package org.tiepoint.api.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;

/** Streams through the lines of a text file that are not blank, with one line of look-ahead. */
public final class LineReader implements AutoCloseable {
  private static final int LONGEST = 100_000;
  private static final int MOST_FAULTS = 1000;

  private final BufferedReader text;
  private final String file;
  private final String comment;
  private final char[] buffer = new char[2 * LONGEST];
  private int start;
  private int end;
  private int number;
  private boolean afterReturn;
  private boolean unterminated;
  private FixedLine ahead;

  /** Passes over the lines that begin with one of these characters. */
  public LineReader(Input input, String comment) throws IOException {
    text = input.text();
    file = input.at(0).file();
    this.comment = comment;
  }

  /** The next line, which stays to be read. */
  public Optional<FixedLine> peek() throws IOException {
    while (ahead == null) {
      String line = read();
      if (line == null) {
        return Optional.empty();
      }
      number++;
      if (!line.isBlank() && comment.indexOf(line.charAt(0)) < 0) {
        ahead = new FixedLine(line, new Source(file, number));
      }
    }
    return Optional.of(ahead);
  }

  /** The next line, which the record that begins at this place needs. */
  public FixedLine next(Source record) throws IOException {
    FixedLine line =
        peek()
            .orElseThrow(
                () ->
                    new InputException(
                        record, "the file ends within this record; is it cut short?"));
    ahead = null;
    return line;
  }

  /** Reads one record, from its first line. */
  @FunctionalInterface
  public interface Records {
    void read(FixedLine first) throws IOException;
  }

  /**
   * Reads all the remaining records. A faulty one is reported, and reading goes on.
   *
   * @param continuation tells the lines that belong to the record before them
   */
  public void forEach(Records records, Predicate<FixedLine> continuation, Diagnostics diagnostics)
      throws IOException {
    for (int faults = 0; faults < MOST_FAULTS && peek().isPresent(); ) {
      try {
        records.read(next(Source.NONE));
      } catch (InputException e) {
        e.errors().forEach(diagnostics::add);
        faults++;
        while (peek().filter(continuation).isPresent()) {
          ahead = null;
        }
      }
    }
  }

  /** Whether the file has ended without a line end, as one that is cut short does. */
  public boolean endsAbruptly() {
    return unterminated;
  }

  /** The last line that has been looked at. */
  public Source place() {
    return new Source(file, number);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private String read() throws IOException {
    if (end - start <= LONGEST) {
      fill();
    }
    start += afterReturn && start < end && buffer[start] == '\n' ? 1 : 0;
    int at = start;
    while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    if (at - start >= LONGEST) {
      throw new InputException(
          new Source(file, number + 1), "the line has more than " + LONGEST + " characters");
    }
    if (start == end) {
      return null;
    }
    String line = new String(buffer, start, at - start);
    unterminated = at == end && !line.isBlank();
    afterReturn = at < end && buffer[at] == '\r';
    start = Math.min(end, at + 1);
    return line;
  }

  private void fill() throws IOException {
    if (start == 0 || end == buffer.length) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
      int count = 0;
      while (count >= 0 && end < buffer.length) {
        count = text.read(buffer, end, buffer.length - end);
        end += Math.max(0, count);
      }
    }
  }
}
