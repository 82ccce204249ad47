package org.tiepoint.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.dsl.ide.Word.Role;
import org.tiepoint.dsl.syntax.Lexeme;
import org.tiepoint.geodesy.Unit;

/**
 * A statement as an editor sees it: each word with its role. Unlike the parser, it makes sense of
 * what is unfinished or wrong.
 */
public final class Clause {
  static final List<String> KEYWORDS =
      List.of(
          "point",
          "network",
          "group",
          "constraints",
          "fix",
          "weight",
          "inner",
          "combine",
          "include",
          "import",
          "format",
          "off",
          "on",
          "as",
          "in",
          "over",
          "using");
  static final List<String> DEFINITIONS = List.of("ellipsoid", "datum", "frame", "instrument");
  static final List<String> MOTIONS = List.of("translation", "rotation", "scale");
  private static final Pattern NUMERAL = Pattern.compile("[-+−]?\\.?\\d.*|\\?");

  private final List<Word> parts = new ArrayList<>();
  private final Optional<Clause> outer;
  private final Catalog catalog;
  private final String leader;
  private final Optional<Declaration> observed;
  private int last;

  Clause(Path file, List<Lexeme> lexemes, Optional<Clause> outer, Catalog catalog) {
    this.outer = outer;
    this.catalog = catalog;
    last = lexemes.get(lexemes.size() - 1).line();
    int first = lexemes.get(0).is("off") && lexemes.size() > 1 ? 1 : 0;
    boolean options = lexemes.size() > 1 && lexemes.get(1).is("=");
    boolean row = outer.filter(Clause::isBlock).isPresent() && !options;
    leader = options || row ? "" : lexemes.get(first).text();
    observed = leader.isEmpty() ? outer.flatMap(Clause::type) : typeNamed(leader);
    read(file, lexemes, first);
  }

  private Optional<Declaration> typeNamed(String word) {
    Optional<Declaration> found = catalog.find(ExtensionPoint.OBSERVATION_TYPES, word);
    return found.isPresent() || !word.endsWith("s")
        ? found
        : catalog.find(
            ExtensionPoint.OBSERVATION_TYPES,
            word.replaceFirst("ies$", "y").replaceFirst("s$", ""));
  }

  private void read(Path file, List<Lexeme> lexemes, int first) {
    String option = "";
    boolean values = false;
    int depth = 0;
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      String next = i + 1 < lexemes.size() ? lexemes.get(i + 1).text() : "";
      Role role;
      if (isSign(lexeme.text())) {
        depth += lexeme.is("[") ? 1 : lexeme.is("]") ? -1 : 0;
        values |= lexeme.is(":");
        role = Role.SIGN;
      } else if (depth == 0 && "=".equals(next)) {
        option = lexeme.text();
        role = Role.OPTION;
      } else if (values || !option.isEmpty()) {
        role = value(lexeme.text(), option, next);
      } else {
        role = i < first ? Role.KEYWORD : heading(lexeme.text(), i - first);
      }
      parts.add(
          new Word(
              new Span(file, lexeme.line(), lexeme.column(), lexeme.end()),
              lexeme.text(),
              role,
              this));
    }
  }

  private static boolean isSign(String text) {
    return text.length() == 1 && "{}[]:,=".contains(text);
  }

  private Role value(String text, String option, String next) {
    boolean numeral = NUMERAL.matcher(text).matches();
    if (!numeral
        && Unit.find(text).or(() -> Unit.findSquared(text)).isPresent()
        && (parts.get(parts.size() - 1).role() == Role.NUMBER
            || "]".equals(parts.get(parts.size() - 1).text()))) {
      return Role.UNIT;
    }
    if (option.isEmpty() || numeral && Unit.find(next).isPresent()) {
      return numeral ? Role.NUMBER : Role.VALUE;
    }
    if (catalog.optionsNamed(option).stream().anyMatch(spec -> spec.kind().startsWith("point"))) {
      return Role.POINT;
    }
    return DEFINITIONS.contains(option) ? Role.NAME : numeral ? Role.NUMBER : Role.VALUE;
  }

  private Role heading(String text, int position) {
    if (position == 0 && !leader.isEmpty()) {
      return KEYWORDS.contains(text) || DEFINITIONS.contains(text) ? Role.KEYWORD : Role.TYPE;
    }
    String before = parts.isEmpty() ? "" : parts.get(parts.size() - 1).text();
    return switch (leader) {
      case "point" -> position == 1 ? Role.DECLARED_POINT : Role.VALUE;
      case "network", "group", "ellipsoid", "datum", "frame", "instrument" ->
          position == 1 ? Role.DECLARED_NAME : position == 2 ? Role.KEYWORD : Role.NAME;
      case "include", "import" ->
          position == 1 ? Role.FILE : position == 2 ? Role.KEYWORD : Role.TYPE;
      case "combine" ->
          "using".equals(before)
              ? Role.MODEL
              : List.of("using", "->").contains(text) ? Role.KEYWORD : Role.NAME;
      case "fix", "weight", "inner" -> constraint(text);
      case "format" -> Role.NUMBER;
      default -> "as".equals(text) ? Role.KEYWORD : "as".equals(before) ? Role.VALUE : Role.POINT;
    };
  }

  private Role constraint(String text) {
    if (List.of("in", "over").contains(text)) {
      return Role.KEYWORD;
    }
    int at = parts.size() - 1;
    while (parts.get(at).role() != Role.KEYWORD) {
      at--;
    }
    return List.of("in", "inner").contains(parts.get(at).text()) ? Role.VALUE : Role.POINT;
  }

  public List<Word> words() {
    return parts;
  }

  /** Its keyword or type; empty for options, and for a row of a block. */
  String kind() {
    return leader;
  }

  Optional<Clause> parent() {
    return outer;
  }

  /** The observation type that it, or its block, names. */
  Optional<Declaration> type() {
    return observed;
  }

  boolean has(String sign) {
    return parts.stream().anyMatch(word -> word.text().equals(sign));
  }

  private boolean isBlock() {
    return observed.isPresent();
  }

  /** The name of the network that it stands in; empty outside any. */
  String network() {
    return "network".equals(leader)
        ? first(Role.DECLARED_NAME).map(Word::name).orElse("")
        : outer.map(Clause::network).orElse("");
  }

  Optional<Word> first(Role role) {
    return parts.stream().filter(word -> word.role() == role).findFirst();
  }

  int line() {
    return parts.get(0).span().line();
  }

  /** The line of its closing brace or bracket, or else its own. */
  int lastLine() {
    return last;
  }

  void endAt(int line) {
    last = line;
  }

  int depth() {
    return outer.map(each -> each.depth() + 1).orElse(0);
  }
}
