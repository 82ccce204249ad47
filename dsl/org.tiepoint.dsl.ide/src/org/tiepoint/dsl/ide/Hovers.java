package org.tiepoint.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.report.view.Figures;
import org.tiepoint.report.view.Sheet;
import org.tiepoint.report.view.Sheets;
import org.tiepoint.report.view.Verdict;

/** The help for a word, and what the last run found for it. */
public record Hovers(Language language) {
  /** Plain text; empty if there is nothing to say. */
  public String at(Span place) {
    Optional<Word> word = language.script(place.file()).wordAt(place.line(), place.start());
    if (word.isEmpty()) {
      return "";
    }
    List<String> lines = new ArrayList<>(help(word.get()));
    language
        .current(language.latest(place.file()).root())
        .ifPresent(
            run -> {
              if (word.get().isPoint()) {
                Sheet<PointResult> sheet = Sheets.points(run.result());
                sheet.rows().stream()
                    .filter(point -> point.id().equals(word.get().name()))
                    .forEach(point -> lines.add(point(point, sheet)));
              } else {
                run.observations(word.get().clause().words().get(0).span())
                    .forEach(each -> observation(each, lines));
              }
            });
    return String.join("\n", lines);
  }

  private List<String> help(Word word) {
    return switch (word.role()) {
      case TYPE ->
          word.clause()
              .type()
              .or(() -> language.catalog().find(ExtensionPoint.OBSERVATION_TYPES, word.text()))
              .map(Hovers::describe)
              .orElse(List.of());
      case MODEL ->
          language
              .catalog()
              .find(ExtensionPoint.COMBINATION_MODELS, word.text())
              .map(Hovers::describe)
              .orElse(List.of());
      case OPTION ->
          Completion.options(word.clause(), language.catalog())
              .filter(spec -> spec.name().equals(word.name()))
              .limit(1)
              .map(
                  spec ->
                      spec.name()
                          + ": "
                          + spec.help()
                          + (spec.defaultValue().isEmpty()
                              ? ""
                              : " Default: " + spec.defaultValue()))
              .toList();
      default -> List.of();
    };
  }

  private static List<String> describe(Declaration declaration) {
    return Stream.of(
            declaration.id() + ": " + declaration.help(),
            listed("Points: ", declaration.roles().stream()),
            listed("Values: ", declaration.values().stream().map(ValueSpec::name)),
            listed("Options: ", declaration.options().stream().map(OptionSpec::name)),
            "From " + declaration.bundle())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String listed(String heading, Stream<String> names) {
    String text = names.collect(Collectors.joining(", "));
    return text.isEmpty() ? "" : heading + text;
  }

  private static String point(PointResult point, Sheet<PointResult> sheet) {
    return point.id()
        + " in "
        + point.network()
        + ", adjusted:"
        + sheet.columns().stream()
            .skip(2)
            .filter(column -> !column.shown(point).isEmpty())
            .map(column -> "\n  " + column.heading() + " " + column.shown(point))
            .collect(Collectors.joining());
  }

  private static void observation(ObservationResult observation, List<String> lines) {
    for (ObservationResult.Component value : observation.components()) {
      if (!Double.isNaN(value.residual())) {
        ValueSpec spec = value.spec();
        Unit unit = Figures.largeUnit(spec.quantity());
        String adjusted =
            spec.quantity() == spec.residual()
                ? "adjusted "
                    + Figures.fixed(
                        unit.fromSi(value.observed() + value.residual()),
                        spec.quantity() == Quantity.LENGTH ? 4 : 8)
                    + " "
                    + unit.symbol()
                    + ", "
                : "";
        lines.add(
            "%s: %sresidual %s, redundancy %s"
                .formatted(
                    spec.name(),
                    adjusted,
                    Figures.small(value.residual(), spec.residual()),
                    Figures.fixed(value.redundancy(), 2)));
      }
    }
    if (Verdict.failed(observation)) {
      lines.add(Verdict.failure(observation));
    }
  }
}
