package org.tiepoint.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;

/** Says in a surveyor's words why a statement cannot be read. */
final class Faults {
  private static final int MOST_BRACKETS = 8;
  private static final String TYPOGRAPHIC_QUOTES = "“”„‘’‚«»'`";
  private static final Pattern QUOTED =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"", Pattern.DOTALL);
  private static final String OBSERVATION =
      "TYPE POINTS : VALUES, as in vector A B : 1.2 3.4 5.6 m";
  private static final Map<String, String> FORMS =
      Map.ofEntries(
          Map.entry("format", "format 1"),
          Map.entry("include", "include \"FILE\""),
          Map.entry("import", "import \"FILE\" as TYPE, where as TYPE may be left out"),
          Map.entry("network", "network NAME on DATUM {, where on DATUM may be left out"),
          Map.entry(
              "point",
              "point NAME x = 1.2 m  y = 3.4 m, with a name that has spaces in \"quotes\""),
          Map.entry("group", "group NAME {"),
          Map.entry("constraints", "constraints {"),
          Map.entry("fix", "fix A, B, or for some components fix A in [north, east]"),
          Map.entry("weight", "weight A, B  sigma = 5 mm"),
          Map.entry("inner", "inner translation, rotation over [A, B, C], or only inner"),
          Map.entry(
              "combine", "combine SOURCE -> TARGET using MODEL, with spaces around the arrow"));

  private Faults() {}

  /** Whether a line begins another statement, and so shows that a list before it is not closed. */
  static boolean cannotContinueList(List<Lexeme> line) {
    for (Lexeme word : line) {
      if (word.is("]")) {
        break;
      }
      if (word.is(":") || word.is("{") || word.is("}")) {
        return true;
      }
    }
    return line.size() > 1 && FORMS.containsKey(line.get(0).text()) && !isSign(line.get(1));
  }

  /** Finds what the parser would let pass, or could not explain. */
  static void check(List<Lexeme> words, String file) {
    int depth = 0;
    for (Lexeme word : words) {
      depth += word.is("[") ? 1 : word.is("]") ? -1 : 0;
      String fault = spelling(word);
      if (fault.isEmpty() && depth < 0) {
        fault = "this ] closes nothing; remove it, or add the missing [";
      } else if (depth > MOST_BRACKETS) {
        fault = "lists are nested more than " + MOST_BRACKETS + " deep";
      }
      if (!fault.isEmpty()) {
        throw new InputException(new Source(file, word.line()), fault);
      }
    }
    if (depth > 0) {
      throw new InputException(
          new Source(file, words.get(0).line()), "the [ on this line is never closed; add a ]");
    }
  }

  /** Explains why the parser stopped after so many lexemes. */
  static InputException explain(List<Lexeme> words, int read, String file) {
    Lexeme at = words.get(Math.min(read, words.size() - 1));
    return new InputException(new Source(file, at.line()), cause(words, read));
  }

  private static String cause(List<Lexeme> words, int read) {
    Lexeme last = words.get(words.size() - 1);
    if (words.get(0).is("{")) {
      return "a { belongs at the end of the line that begins its block";
    }
    String option = optionFault(words);
    if (!option.isEmpty()) {
      return option;
    }
    int colon =
        IntStream.range(0, words.size()).filter(i -> words.get(i).is(":")).findFirst().orElse(-1);
    if (colon >= 0 && words.subList(0, colon).stream().noneMatch(word -> word.is("="))) {
      return observationFault(words, colon, read);
    }
    String keyword = words.get(words.get(0).is("off") && words.size() > 1 ? 1 : 0).text();
    String form = FORMS.getOrDefault(keyword, "");
    if ("point".equals(keyword) && read >= words.size() && words.size() > 2) {
      return "each coordinate needs its name and unit; write " + form;
    }
    if (read >= words.size()
        && form.contains("{")
        && words.size() > ("network".equals(keyword) ? 1 : 0)
        && !last.is("on")) {
      return "the { is missing at the end of this line";
    }
    if (form.isEmpty()
        && IntStream.range(1, words.size() - 1)
            .anyMatch(i -> words.get(i).is(",") && isNumber(words.get(i - 1)))) {
      return "the colon before the values is missing; write " + OBSERVATION;
    }
    return unexpected(words, read)
        + "; write "
        + (form.isEmpty()
            ? "an option as NAME = VALUE, and an observation as " + OBSERVATION
            : form);
  }

  private static String observationFault(List<Lexeme> words, int colon, int read) {
    if (read < colon && words.get(read).is(",")
        || words.subList(0, colon).stream().anyMatch(word -> word.is(","))) {
      return "the points of an observation are separated by spaces, not commas";
    }
    if (colon == words.size() - 1 || colon + 2 < words.size() && words.get(colon + 2).is("=")) {
      return "the value after the colon is missing; write ? for one that is not measured yet";
    }
    if (words.subList(colon + 1, words.size()).stream().anyMatch(word -> word.is(":"))
        && read < words.size()
        && words.get(read).is(":")) {
      return "there is a second colon; write one observation on a line, an angle like 39°13'26.7\", and a name with a colon in \"quotes\"";
    }
    if (words.get(words.size() - 1).is("off")) {
      return "off goes at the start of the line";
    }
    return unexpected(words, read) + "; write " + OBSERVATION;
  }

  private static String optionFault(List<Lexeme> words) {
    int depth = 0;
    for (int i = 0; i < words.size(); i++) {
      depth += words.get(i).is("[") ? 1 : words.get(i).is("]") ? -1 : 0;
      if (depth > 0 || !words.get(i).is("=")) {
        continue;
      }
      if (i == 0 || isSign(words.get(i - 1))) {
        return "the name of an option is missing before =";
      }
      if (i + 1 == words.size()
          || words.get(i + 1).is("{")
          || i + 2 < words.size() && words.get(i + 2).is("=")) {
        return "the value of " + words.get(i - 1).cited() + " is missing after =";
      }
    }
    return "";
  }

  private static String unexpected(List<Lexeme> words, int read) {
    if (read >= words.size()) {
      return "something is missing after " + words.get(words.size() - 1).cited();
    }
    return words.get(read).cited()
        + " does not belong "
        + (read == 0 ? "at the start of a line" : "after " + words.get(read - 1).cited());
  }

  private static String spelling(Lexeme word) {
    String text = word.text();
    OptionalInt control =
        text.chars().filter(c -> c != '\t' && Character.isISOControl(c)).findFirst();
    if (control.isPresent()) {
      return "the line holds the control character U+%04X; remove it".formatted(control.getAsInt());
    }
    if (text.startsWith("\"")) {
      return QUOTED.matcher(text).matches()
          ? ""
          : "the quote in "
              + word.cited()
              + " is never closed; add a \", or write arcsec for seconds of arc";
    }
    if (text.length() > 1 && TYPOGRAPHIC_QUOTES.indexOf(text.charAt(0)) >= 0) {
      return "write plain double quotes (\") in place of the "
          + text.charAt(0)
          + " in "
          + text.substring(0, Math.min(text.length(), 60));
    }
    if (text.contains("//")) {
      return "put a space before the // in "
          + word.cited()
          + " if it begins a comment, or else put the text in \"quotes\"";
    }
    return "";
  }

  private static boolean isSign(Lexeme word) {
    return word.text().length() == 1 && "{}[]:,=".contains(word.text());
  }

  private static boolean isNumber(Lexeme word) {
    return word.text().matches("[-+]?\\d+");
  }
}
