package org.tiepoint.dsl.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Elements;
import org.tiepoint.dsl.syntax.Lexeme;
import org.tiepoint.dsl.syntax.Scope;
import org.tiepoint.dsl.tie.Option;
import org.tiepoint.dsl.tie.OptionsStatement;
import org.tiepoint.model.Configured;
import org.tiepoint.model.Setting;

/** Options and names, from their written form. What an option means is for the core to check. */
final class Settings {
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?<![\\w,.])\\d++,\\d++(?![,.\\d])");
  private static final Pattern LINE_BREAK = Pattern.compile(" ?,?\\n(?:, ?)?");

  private Settings() {}

  /** A name without its quotes. */
  static String name(String written, Source place) {
    String name = written.startsWith("\"") ? new Value("", written, place).text() : written;
    if (name.isBlank()) {
      throw new InputException(place, "a name cannot be empty");
    }
    return name;
  }

  static List<String> names(List<String> written, Source place) {
    return written.stream().map(each -> name(each, place)).toList();
  }

  /** The options of the statement that begins at this place. Lists keep their line breaks. */
  static List<Setting> of(List<Option> options, Source place) {
    List<Setting> settings = new ArrayList<>();
    Set<String> names = new HashSet<>();
    int line = place.line();
    for (Option option : options) {
      Source own = new Source(place.file(), line);
      String name = name(option.getName(), own);
      String value = option.getValue();
      if (!names.add(name)) {
        throw new InputException(own, name + " is given twice; remove one");
      }
      if (!value.startsWith("[") && !value.startsWith("\"")) {
        refuseDecimalComma(value, own);
      }
      // A comma may stand between two options.
      settings.add(
          Elements.setting(
              own,
              name,
              value.endsWith(",") ? value.substring(0, value.length() - 1).strip() : value));
      line += (int) value.chars().filter(c -> c == '\n').count();
    }
    return settings;
  }

  private static void refuseDecimalComma(String text, Source place) {
    Matcher number = DECIMAL_COMMA.matcher(text);
    if (number.find()) {
      throw new InputException(
          place,
          "%s has a decimal comma; write %s"
              .formatted(Lexeme.cite(number.group()), number.group().replace(',', '.')));
    }
  }

  /** Removes the setting of this name, and returns its value. */
  static Optional<Value> take(List<Setting> settings, String name) {
    for (Setting setting : settings) {
      if (setting.getName().equals(name)) {
        settings.remove(setting);
        return Optional.of(new Value(name, setting.getValue(), Source.of(setting)));
      }
    }
    return Optional.empty();
  }

  /** Gives settings to their owner. One that it has already must not change its value. */
  static void add(Configured owner, List<Setting> settings) {
    for (Setting setting : settings) {
      setting.setValue(oneLine(setting.getValue()));
      Optional<Setting> earlier =
          owner.getSettings().stream()
              .filter(each -> each.getName().equals(setting.getName()))
              .findFirst();
      if (earlier.isEmpty()) {
        owner.getSettings().add(setting);
      } else if (!earlier.get().getValue().equals(setting.getValue())) {
        throw new InputException(
            Source.of(setting),
            "%s is set to %s already, at %s; an option holds for its whole block, so remove one"
                .formatted(setting.getName(), earlier.get().getValue(), Source.of(earlier.get())));
      }
    }
  }

  /** Braces that hold only options. */
  static Scope scope(Configured owner, String statementName) {
    return (statement, place) -> {
      if (!(statement instanceof OptionsStatement options)) {
        throw new InputException(
            place, "the braces of " + statementName + " hold only options, written NAME = VALUE");
      }
      add(owner, of(options.getOptions(), place));
      return Scope.IGNORED;
    };
  }

  /** In a list, the end of a line separates items as a comma does. */
  static String oneLine(String value) {
    return value.indexOf('\n') < 0
        ? value
        : LINE_BREAK.matcher(value.replace("[\n", "[").replace("\n]", "]")).replaceAll(", ");
  }
}
