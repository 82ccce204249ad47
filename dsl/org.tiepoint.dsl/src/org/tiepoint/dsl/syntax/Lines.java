package org.tiepoint.dsl.syntax;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;

/** The lines of a text as lexemes, with any line ends and with a bound on their length. */
final class Lines {
  private static final int MOST_CHARACTERS = 1_000_000;

  private final Reader text;
  private final String file;
  private final Deque<List<Lexeme>> returned = new ArrayDeque<>();
  private final char[] buffer = new char[8192];
  private int filled;
  private int at;
  private int number;
  private boolean afterReturn;

  Lines(Reader text, String file) {
    this.text = text;
    this.file = file;
  }

  /** The next line that holds more than a comment; empty at the end of the text. */
  List<Lexeme> next() throws IOException {
    if (!returned.isEmpty()) {
      return returned.pop();
    }
    for (String line = read(); line != null; line = read()) {
      List<Lexeme> lexemes = Lexeme.of(line, number);
      if (!lexemes.isEmpty()) {
        return lexemes;
      }
    }
    return List.of();
  }

  /** Makes a line the next one again. */
  void giveBack(List<Lexeme> line) {
    returned.push(line);
  }

  private String read() throws IOException {
    StringBuilder line = new StringBuilder();
    number++;
    while (fill()) {
      char c = buffer[at++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf) {
        continue;
      }
      if (c == '\r' || c == '\n') {
        return line.toString();
      }
      if (line.length() == MOST_CHARACTERS) {
        throw new InputException(
            new Source(file, number),
            "the line has more than a million characters; a list in [ ] may go over several lines");
      }
      line.append(c);
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    if (at >= filled) {
      filled = text.read(buffer);
      at = 0;
    }
    return filled > 0;
  }
}
