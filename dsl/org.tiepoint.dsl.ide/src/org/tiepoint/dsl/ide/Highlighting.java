package org.tiepoint.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Progress;

/** The colours of a line, from that line alone, so that they cost nothing in a long file. */
public final class Highlighting {
  /** The kinds of text, named as the Language Server Protocol names them. */
  public enum Style {
    KEYWORD,
    TYPE,
    PROPERTY,
    NUMBER,
    MODIFIER,
    STRING,
    COMMENT
  }

  /** The columns that have a style. */
  public record Stretch(int start, int end, Style style) {}

  private Highlighting() {}

  /** A line that is switched off looks like a comment. */
  public static List<Stretch> of(String line, Language language) {
    List<Word> words = new Script(Path.of(""), line, language.catalog(), Progress.NONE).words(0);
    if (words.size() > 1 && "off".equals(words.get(0).text())) {
      return List.of(new Stretch(words.get(0).span().start(), line.length(), Style.COMMENT));
    }
    List<Stretch> stretches = new ArrayList<>();
    words.forEach(
        word ->
            style(word)
                .ifPresent(
                    style ->
                        stretches.add(new Stretch(word.span().start(), word.span().end(), style))));
    int comment =
        line.indexOf("//", words.isEmpty() ? 0 : words.get(words.size() - 1).span().end());
    if (comment >= 0) {
      stretches.add(new Stretch(comment, line.length(), Style.COMMENT));
    }
    return stretches;
  }

  private static Optional<Style> style(Word word) {
    return Optional.ofNullable(
        switch (word.role()) {
          case KEYWORD -> Style.KEYWORD;
          case TYPE -> word.clause().type().isPresent() ? Style.TYPE : null;
          case MODEL -> Style.TYPE;
          case OPTION -> Style.PROPERTY;
          case NUMBER -> Style.NUMBER;
          case UNIT -> Style.MODIFIER;
          case FILE, VALUE -> word.text().startsWith("\"") ? Style.STRING : null;
          default -> null;
        });
  }
}
