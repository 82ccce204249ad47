package org.tiepoint.dsl.writing;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.dsl.syntax.Scope;
import org.tiepoint.dsl.syntax.StatementReader;
import org.tiepoint.dsl.tie.OptionsStatement;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Configured;
import org.tiepoint.model.Setting;

/** Names and options, written so that they are read back as they are. */
final class Wording {
  private static final Pattern BARE_NAME =
      Pattern.compile("(?!(?:off|as|in)$)[\\p{L}\\p{N}_][-\\p{L}\\p{N}_.+]*+");
  private static final Pattern PLAIN_VALUE = Pattern.compile("[-+\\w.][-+\\w. ]*+|\"[^\"\\\\]*+\"");
  private static final Pattern IN_SI =
      Pattern.compile("(?<=^|[\\[ ])(\\d++\\.\\d++(?:E-\\d++)?) (m|rad|ratio)(?=$|[], ])");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]+");

  private final Catalog catalog;
  private final Path folder;
  private final Set<String> overridden;
  private final Diagnostics diagnostics;
  private final Map<String, List<OptionSpec>> specs = new HashMap<>();

  Wording(Catalog catalog, Path file, List<Setting> overrides, Diagnostics diagnostics) {
    this.catalog = catalog;
    this.diagnostics = diagnostics;
    folder = real(file).getParent();
    overridden = overrides.stream().map(Setting::getName).collect(Collectors.toSet());
  }

  /** Options of the command line are written at the top, so those that they beat must go. */
  List<Setting> notOverridden(Configured owner) {
    return owner.getSettings().stream()
        .filter(each -> !overridden.contains(each.getName()))
        .toList();
  }

  String name(String name, Source place) {
    if (BARE_NAME.matcher(name).matches()) {
      return name;
    }
    if (name.isBlank() || CONTROL.matcher(name).find()) {
      diagnostics.error(
          place,
          "the language cannot hold a name that is empty or has a control character; rename '"
              + CONTROL.matcher(name).replaceAll("?")
              + "'");
    }
    return Value.quote(name);
  }

  List<String> names(List<String> names, Source place) {
    return names.stream().map(name -> name(name, place)).toList();
  }

  List<String> options(List<Setting> settings) {
    return settings.stream()
        .map(setting -> name(setting.getName(), Source.of(setting)) + " = " + value(setting))
        .toList();
  }

  /** For the end of a line: each option with two spaces before it. */
  String trailing(List<Setting> settings) {
    return settings.isEmpty() ? "" : "  " + String.join("  ", options(settings));
  }

  private String value(Setting setting) {
    String text = CONTROL.matcher(setting.getValue()).replaceAll(" ").strip();
    if (isOfKind(setting, "file")) {
      return Value.quote(relative(new Value(setting.getName(), text, Source.of(setting)).path()));
    }
    if (!text.startsWith("[") && (isOfKind(setting, "text") || isOfKind(setting, "point"))) {
      return text(text);
    }
    if (!text.contains("\"")) {
      text = IN_SI.matcher(text).replaceAll(Wording::inUsualUnit);
    }
    if (PLAIN_VALUE.matcher(text).matches() || readsBack(text)) {
      return text;
    }
    return readsBack("[" + text + "]") ? "[" + text + "]" : Value.quote(text);
  }

  private static String text(String written) {
    String text = new Value("", written, Source.NONE).text();
    return BARE_NAME.matcher(text).matches() && text.equals(written) ? text : Value.quote(text);
  }

  private boolean isOfKind(Setting setting, String kind) {
    List<OptionSpec> declared = specs.computeIfAbsent(setting.getName(), catalog::optionsNamed);
    return !declared.isEmpty() && declared.stream().allMatch(spec -> spec.kind().equals(kind));
  }

  /** Importers give options in SI units, in which a sigma is hard to read. */
  private static String inUsualUnit(MatchResult number) {
    Measure measure = Measure.parse(number.group());
    boolean angle = measure.quantity() == Quantity.ANGLE;
    boolean small = measure.value() < (angle ? 1e-3 : 0.1);
    if (!small && !angle) {
      return number.group();
    }
    Notation notation =
        small
            ? Notation.ofErrors(measure.quantity(), 1, measure.value())
            : Notation.ofValues(measure.quantity(), measure.value());
    return notation.number(measure.value()) + notation.suffix();
  }

  private static boolean readsBack(String value) {
    List<Integer> counts = new ArrayList<>();
    Diagnostics faults = new Diagnostics();
    Scope counter =
        (statement, place) -> {
          counts.add(
              statement instanceof OptionsStatement options ? options.getOptions().size() : 0);
          return Scope.IGNORED;
        };
    try {
      StatementReader.read(
          new StringReader("option = " + value + " last = 0"), "", counter, faults);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return !faults.hasErrors() && counts.equals(List.of(2));
  }

  private String relative(Path file) {
    Path absolute = real(file);
    Path path =
        absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute;
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Through a linked folder, ".." leads elsewhere than the path suggests. */
  private static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.getParent().toRealPath().resolve(absolute.getFileName());
    } catch (IOException e) {
      return absolute.normalize();
    }
  }
}
