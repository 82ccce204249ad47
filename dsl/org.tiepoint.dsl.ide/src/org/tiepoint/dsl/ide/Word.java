package org.tiepoint.dsl.ide;

import java.util.List;
import java.util.Optional;

/** A lexeme, with what it stands for and the statement that it belongs to. */
public record Word(Span span, String text, Role role, Clause clause) {
  /** What a word stands for. */
  public enum Role {
    KEYWORD,
    TYPE,
    MODEL,
    OPTION,
    VALUE,
    NUMBER,
    UNIT,
    DECLARED_POINT,
    POINT,
    DECLARED_NAME,
    NAME,
    FILE,
    SIGN
  }

  /** Its text without quotes. */
  public String name() {
    return text.startsWith("\"")
        ? text.replaceAll("^\"|\"$", "").replaceAll("\\\\(.)", "$1")
        : text;
  }

  boolean isPoint() {
    return role == Role.POINT || role == Role.DECLARED_POINT;
  }

  /** The option whose value it is a part of. */
  Optional<String> option() {
    List<Word> words = clause.words();
    for (int i = words.indexOf(this) - 1; i >= 0; i--) {
      if (words.get(i).role == Role.OPTION) {
        return Optional.of(words.get(i).name());
      }
    }
    return Optional.empty();
  }

  /** A name as it must be written. */
  static String written(String name) {
    return name.matches("[^\\s\\h\"{}\\[\\]:,='`]+")
            && !name.contains("//")
            && !Clause.KEYWORDS.contains(name)
        ? name
        : "\"" + name.replaceAll("[\\\\\"]", "\\\\$0") + "\"";
  }
}
