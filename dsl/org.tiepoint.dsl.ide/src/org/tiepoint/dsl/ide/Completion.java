package org.tiepoint.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Progress;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.core.Vocabulary;
import org.tiepoint.dsl.ide.Word.Role;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.report.view.Figures;

/** What can be written at a place: from the declarations of the installed extensions. */
public record Completion(Language language) {
  private static final String CURSOR = "\ue000";
  private static final int MOST = 500;
  private static final List<String> STATEMENTS =
      List.of(
          "point ${name}",
          "network ${name} {\n  ${}\n}",
          "group ${name} {\n  ${}\n}",
          "constraints {\n  ${}\n}",
          "fix ${point}",
          "weight ${point}  sigma = ${sigma} mm",
          "inner",
          "combine ${source} -> ${target} using ${model}",
          "include \"${file}\"",
          "import \"${file}\"",
          "instrument ${name}  sigma = ${sigma} mm",
          "datum ${name}  ellipsoid = ${ellipsoid}",
          "ellipsoid ${name}  a = ${a} m  inverseFlattening = ${f}");

  /**
   * One choice.
   *
   * @param replaced what has been typed of it
   * @param text what is inserted; in a template, {@code ${name}} is a field and {@code ${}} the end
   */
  public record Proposal(String label, String help, Span replaced, String text, boolean template) {}

  private record Offer(String label, String help, String text, boolean template) {
    static Offer plain(String label, String help) {
      return new Offer(label, help, Word.written(label), false);
    }
  }

  /** The choices that begin with what stands before the place, in any case. */
  public List<Proposal> at(Span place) {
    Script script = language.script(place.file());
    String typed = script.lines().get(place.line()).substring(0, place.start());
    // Only the headings of the open blocks, and the lines of an open list, bear on the place.
    List<String> context =
        new ArrayList<>(
            script.clauses().stream()
                .filter(clause -> clause.line() < place.line() && clause.lastLine() >= place.line())
                .map(clause -> script.lines().get(clause.line()))
                .toList());
    context.add(typed + CURSOR);
    Optional<Word> word =
        new Script(place.file(), String.join("\n", context), language.catalog(), Progress.NONE)
            .wordAt(context.size() - 1, typed.length() + 1);
    if (word.isEmpty()) {
      return List.of();
    }
    String prefix = word.get().name().replace(CURSOR, "");
    Span replaced = new Span(place.file(), place.line(), word.get().span().start(), place.start());
    return offers(word.get())
        .filter(offer -> offer.label().regionMatches(true, 0, prefix, 0, prefix.length()))
        .distinct()
        .limit(MOST)
        .map(
            offer ->
                new Proposal(offer.label(), offer.help(), replaced, offer.text(), offer.template()))
        .toList();
  }

  private Stream<Offer> offers(Word word) {
    Clause clause = word.clause();
    int index = clause.words().size() - 1;
    if (index == 0
        && clause
            .parent()
            .filter(outer -> !List.of("network", "group", "constraints").contains(outer.kind()))
            .isPresent()) {
      return Stream.concat(word.isPoint() ? points(word) : Stream.empty(), optionNames(clause));
    }
    if (index == 0
        || index == 1 && "off".equals(clause.words().get(0).text()) && word.role() == Role.TYPE) {
      return Stream.of(
              STATEMENTS.stream().map(text -> new Offer(text.split(" ")[0], "", text, true)),
              language.catalog().all(ExtensionPoint.OBSERVATION_TYPES).stream()
                  .flatMap(Completion::templates),
              optionNames(clause))
          .flatMap(Function.identity());
    }
    Word before = clause.words().get(index - 1);
    if (word.option().isPresent() || clause.has(":")) {
      return values(word, before);
    }
    return switch (word.role()) {
      case POINT -> points(word);
      case NAME -> names(word, "combine".equals(clause.kind()) ? "network" : "datum");
      case MODEL -> declared(ExtensionPoint.COMBINATION_MODELS);
      case TYPE -> declared(ExtensionPoint.OBSERVATION_TYPES);
      case DECLARED_POINT, DECLARED_NAME, FILE -> Stream.empty();
      default ->
          clause.has("in")
              ? plain(List.of("x", "y", "z", "north", "east", "up"))
              : "inner".equals(clause.kind()) ? plain(Clause.MOTIONS) : optionNames(clause);
    };
  }

  private Stream<Offer> values(Word word, Word before) {
    Clause clause = word.clause();
    Optional<OptionSpec> spec =
        word.option()
            .flatMap(
                name ->
                    options(clause, language.catalog())
                        .filter(each -> each.name().equals(name))
                        .findFirst());
    if (before.role() == Role.NUMBER || "]".equals(before.text())) {
      Stream<Quantity> kinds =
          spec.flatMap(each -> Quantity.named(each.kind()))
              .map(Stream::of)
              .orElseGet(
                  () ->
                      clause
                          .type()
                          .map(
                              type ->
                                  type.values().stream()
                                      .flatMap(
                                          value ->
                                              Stream.of(
                                                  value.quantity(),
                                                  value.residual(),
                                                  Quantity.RATIO))
                                      .filter(kind -> kind != Quantity.RATIO || spec.isPresent()))
                          .orElseGet(() -> Arrays.stream(Quantity.values())));
      return Stream.concat(
          kinds
              .flatMap(kind -> kind.units().stream())
              .filter(unit -> !unit.symbol().isEmpty())
              .map(unit -> Offer.plain(unit.symbol(), unit.quantity().phrase())),
          optionNames(clause));
    }
    if (before.role() != Role.SIGN) {
      return optionNames(clause);
    }
    if (word.isPoint()) {
      return points(word);
    }
    return spec.stream()
        .flatMap(
            each ->
                switch (each.name()) {
                  case "solver" -> declared(ExtensionPoint.SOLVERS);
                  case "ellipsoid" ->
                      Stream.concat(
                          names(word, "ellipsoid"),
                          plain(Ellipsoid.BUILT_IN.stream().map(Ellipsoid::name).toList()));
                  default ->
                      Stream.concat(
                          plain(
                              "flag".equals(each.kind())
                                  ? List.of("true", "false")
                                  : each.choices()),
                          names(word, each.name()));
                });
  }

  private static Stream<Offer> templates(Declaration type) {
    String rest =
        type.roles().stream().map(role -> " ${" + role + "}").collect(Collectors.joining())
            + " :"
            + type.values().stream()
                .map(
                    value ->
                        (" ${" + value.name() + "} " + Figures.largeUnit(value.quantity()).symbol())
                            .stripTrailing())
                .collect(Collectors.joining());
    return Stream.concat(Stream.of(type.id()), type.aliases().stream())
        .map(name -> new Offer(name, type.help(), name + rest, true));
  }

  private static Stream<Offer> plain(List<String> labels) {
    return labels.stream().map(label -> Offer.plain(label, ""));
  }

  private Stream<Offer> declared(ExtensionPoint point) {
    return language.catalog().all(point).stream().map(each -> Offer.plain(each.id(), each.help()));
  }

  private Stream<Offer> points(Word word) {
    Path file = word.span().file();
    return Stream.concat(
            language.words(file).filter(each -> each.role() == Role.DECLARED_POINT).map(Word::name),
            language.latest(file).points().keySet().stream())
        .map(name -> Offer.plain(name, "point"));
  }

  private Stream<Offer> names(Word word, String kind) {
    return language
        .words(word.span().file())
        .filter(each -> each.role() == Role.DECLARED_NAME && each.clause().kind().equals(kind))
        .map(each -> Offer.plain(each.name(), kind));
  }

  private Stream<Offer> optionNames(Clause clause) {
    Set<String> seen = new HashSet<>();
    return options(clause, language.catalog())
        .filter(spec -> seen.add(spec.name()))
        .map(spec -> new Offer(spec.name(), spec.help(), spec.name() + " = ", false));
  }

  /** The options that a statement takes, its own first. */
  static Stream<OptionSpec> options(Clause clause, Catalog catalog) {
    Stream<OptionSpec> ofTypes =
        Stream.concat(
            Vocabulary.OBSERVATION.stream(),
            clause
                .type()
                .map(Stream::of)
                .orElseGet(() -> catalog.all(ExtensionPoint.OBSERVATION_TYPES).stream())
                .flatMap(type -> type.options().stream()));
    return switch (clause.kind()) {
      case "point" ->
          Stream.concat(
              Stream.of("x", "y", "z", "lat", "lon", "h", "H", "easting", "northing")
                  .map(
                      name ->
                          new OptionSpec(
                              name,
                              name.startsWith("l") ? "angle" : "length",
                              List.of(),
                              "",
                              "A coordinate.")),
              Vocabulary.POINT.stream());
      case "network", "datum" -> Stream.concat(Vocabulary.NETWORK.stream(), ofTypes);
      case "ellipsoid" -> Vocabulary.ELLIPSOID.stream();
      case "frame" -> Vocabulary.FRAME.stream();
      case "weight" -> Vocabulary.WEIGHT.stream();
      case "include", "import" -> Stream.concat(Vocabulary.IMPORT.stream(), ofTypes);
      case "combine" ->
          Stream.concat(
              clause
                  .first(Role.MODEL)
                  .flatMap(model -> catalog.find(ExtensionPoint.COMBINATION_MODELS, model.text()))
                  .stream()
                  .flatMap(model -> model.options().stream()),
              Vocabulary.COMBINATION.stream());
      case "group", "instrument" -> ofTypes;
      default ->
          clause.type().isPresent()
              ? ofTypes
              : clause
                  .parent()
                  .map(outer -> options(outer, catalog))
                  .orElseGet(
                      () ->
                          Stream.of(Vocabulary.RUN.stream(), Vocabulary.NETWORK.stream(), ofTypes)
                              .flatMap(Function.identity()));
    };
  }
}
