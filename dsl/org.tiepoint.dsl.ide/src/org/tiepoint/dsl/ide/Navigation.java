package org.tiepoint.dsl.ide;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.dsl.ide.Word.Role;

/**
 * Definitions, references and renaming. Networks are combined through the names of their points, so
 * a name is one point in all of them.
 */
public record Navigation(Language language) {
  /** Where what stands at a place is declared; the declaration in its own network first. */
  public List<Span> definitions(Span place) {
    Script script = language.script(place.file());
    Optional<Word> found = script.wordAt(place.line(), place.start());
    if (found.isEmpty()) {
      return List.of();
    }
    Word word = found.get();
    if (word.role() == Role.FILE) {
      return script.target(word).map(file -> new Span(file, 0, 0, 0)).stream().toList();
    }
    Stream<Span> written =
        same(word)
            .filter(each -> each.role() == Role.DECLARED_POINT || each.role() == Role.DECLARED_NAME)
            .sorted(
                Comparator.comparing(
                    each -> !each.clause().network().equals(word.clause().network())))
            .map(Word::span);
    Stream<Span> imported =
        word.isPoint()
            ? language.latest(place.file()).points().getOrDefault(word.name(), List.of()).stream()
                .map(Span::of)
                .filter(span -> !language.documents().isScript(span.file()))
            : Stream.empty();
    return Stream.concat(written, imported).toList();
  }

  /** Every use of the point or the name at a place, with its declarations. */
  public List<Span> references(Span place) {
    return language.script(place.file()).wordAt(place.line(), place.start()).stream()
        .flatMap(
            word ->
                Stream.concat(
                    same(word).map(Word::span),
                    word.isPoint() ? imported(place.file(), word.name()) : Stream.empty()))
        .toList();
  }

  /** The edits that rename a point. Throws an {@link InputException} where that would do harm. */
  public List<Edit> rename(Span place, String name) {
    Source here = new Source(place.file().toString(), place.line() + 1);
    Word word =
        language
            .script(place.file())
            .wordAt(place.line(), place.start())
            .filter(Word::isPoint)
            .orElseThrow(
                () ->
                    new InputException(here, "only a point can be renamed; put the cursor on one"));
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(here, "the new name must be one line of text");
    }
    Optional<Span> foreign = imported(place.file(), word.name()).findFirst();
    if (foreign.isPresent()) {
      throw new InputException(
          here,
          "%s is also named in %s, which is no .tie file and cannot be changed from here"
              .formatted(word.name(), foreign.get().file().getFileName()));
    }
    if (!name.equals(word.name())
        && (language
                .words(place.file())
                .anyMatch(each -> each.isPoint() && each.name().equals(name))
            || imported(place.file(), name).findAny().isPresent())) {
      throw new InputException(
          here, "there is a point " + name + " already, and the two would become one");
    }
    return same(word).map(each -> new Edit(each.span(), Word.written(name))).toList();
  }

  private Stream<Word> same(Word word) {
    Set<Role> roles =
        word.isPoint()
            ? Set.of(Role.POINT, Role.DECLARED_POINT)
            : Set.of(Role.NAME, Role.DECLARED_NAME);
    String name = word.name();
    return roles.contains(word.role())
        ? language
            .words(word.span().file())
            .filter(each -> roles.contains(each.role()) && each.name().equals(name))
        : Stream.empty();
  }

  /** The lines of files in other formats that name a point. */
  private Stream<Span> imported(Path file, String name) {
    return language.documents().roots(file, Progress.NONE).stream()
        .flatMap(
            root ->
                language
                    .read(root, Map.of(), new Diagnostics(), Progress.NONE)
                    .getNetworks()
                    .stream())
        .flatMap(
            network ->
                Stream.concat(
                    network.getPoints().stream()
                        .filter(point -> point.getName().equals(name))
                        .map(Source::of),
                    network.getMeasurements().stream()
                        .filter(each -> List.of(each.getPoints()).contains(name))
                        .map(Source::of)))
        .map(Span::of)
        .filter(span -> !language.documents().isScript(span.file()))
        .distinct();
  }
}
