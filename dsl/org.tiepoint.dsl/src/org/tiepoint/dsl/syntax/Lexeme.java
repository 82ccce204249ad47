package org.tiepoint.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.tiepoint.dsl.parser.antlr.internal.InternalTieLexer;

/**
 * A word, a quoted text or a sign of one line.
 *
 * @param line counts from 1
 * @param column counts from 0
 */
public record Lexeme(String text, int line, int column) {
  /** Cuts a line into its lexemes, without spaces and comments. */
  public static List<Lexeme> of(String text, int line) {
    List<Lexeme> lexemes = new ArrayList<>();
    InternalTieLexer lexer = new InternalTieLexer(new ANTLRStringStream(text));
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (token.getType() != InternalTieLexer.RULE_SPACE
          && token.getType() != InternalTieLexer.RULE_COMMENT) {
        lexemes.add(new Lexeme(token.getText(), line, ((CommonToken) token).getStartIndex()));
      }
    }
    return lexemes;
  }

  /** Whether it is this word or sign. */
  public boolean is(String other) {
    return text.equals(other);
  }

  /** The column after its last character. */
  public int end() {
    return column + text.length();
  }

  /** Its text for a message, in single quotes and not too long. */
  public String cited() {
    return cite(text);
  }

  /** A text for a message, in single quotes and not too long. */
  public static String cite(String text) {
    int most = 60;
    return "'" + (text.length() > most ? text.substring(0, most) + "..." : text) + "'";
  }
}
