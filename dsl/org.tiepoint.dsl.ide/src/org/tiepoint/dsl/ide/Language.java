package org.tiepoint.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;
import org.tiepoint.report.view.Verdict;

/**
 * The language services, for the workbench and for the language server. Any thread may call them.
 * They read an included file as a part of the outermost file that includes it.
 */
public final class Language {
  private final Tiepoint tiepoint;
  private final Documents texts;
  private final Map<Path, Run> runs = new ConcurrentHashMap<>();
  private final Map<Path, Analysis> analyses = new ConcurrentHashMap<>();

  /**
   * What is wrong with a file and with those that it includes.
   *
   * @param points where each point is declared, in files of any format
   */
  public record Analysis(Path root, List<Diagnostic> messages, Map<String, List<Source>> points) {
    /** The line of a message. One without a place goes to the top of the outermost file. */
    public Span place(Diagnostic message) {
      return message.source().file().isEmpty()
          ? new Span(root, 0, 0, 0)
          : Span.of(message.source());
    }
  }

  public Language(Tiepoint tiepoint) {
    this.tiepoint = tiepoint;
    texts = new Documents(tiepoint.extensions());
  }

  public Documents documents() {
    return texts;
  }

  Catalog catalog() {
    return tiepoint.extensions();
  }

  /** The file that is read or adjusted for this one. */
  public Path root(Path file) {
    return texts.roots(file, Progress.NONE).get(0);
  }

  /** All that {@code tiepoint check} finds, and the failed tests of a run that is not stale. */
  public Analysis analyse(Path file, Progress progress) {
    Path root = texts.roots(file, progress).get(0);
    Diagnostics found = new Diagnostics();
    Project project = read(root, Map.of(), found, progress);
    Map<String, List<Source>> points = new LinkedHashMap<>();
    project.getNetworks().stream()
        .flatMap(network -> network.getPoints().stream())
        .forEach(
            point ->
                points
                    .computeIfAbsent(point.getName(), name -> new ArrayList<>())
                    .add(Source.of(point)));
    if (!found.hasErrors()) {
      found.attempt(() -> tiepoint.check(project, found, progress));
    }
    current(root)
        .map(Run::result)
        .ifPresent(
            result -> {
              result.warnings().forEach(found::add);
              Verdict.failed(result).stream()
                  .limit(1000)
                  .forEach(each -> found.warning(each.source(), Verdict.failure(each)));
            });
    progress.checkCancelled();
    Analysis analysis = new Analysis(root, found.all(), points);
    texts.family(root, progress).forEach(each -> analyses.put(each, analysis));
    return analysis;
  }

  /** The latest analysis that took in this file, which may lag behind the typing. */
  Analysis latest(Path file) {
    Analysis analysis = analyses.get(file);
    return analysis == null ? analyse(file, Progress.NONE) : analysis;
  }

  Project read(Path root, Map<String, String> overrides, Diagnostics found, Progress progress) {
    return tiepoint.readDrafts(List.of(root), texts.open(), overrides, found, progress);
  }

  /** Adjusts the texts as they are in the editors. Throws an {@link InputException} for faults. */
  public Run adjust(Path file, Map<String, String> overrides, Progress progress) {
    Path root = root(file);
    Map<Path, Object> versions = new HashMap<>();
    texts.family(root, progress).forEach(each -> versions.put(each, texts.version(each)));
    Diagnostics found = new Diagnostics();
    progress.begin("Reading the input");
    Project project = read(root, overrides, found, progress);
    found.failOnErrors();
    Run run = new Run(root, tiepoint.adjust(project, found, progress), versions, texts);
    progress.checkCancelled();
    runs.clear();
    runs.put(root, run);
    return run;
  }

  Optional<Run> current(Path root) {
    return Optional.ofNullable(runs.get(root)).filter(run -> !run.isStale());
  }

  Script script(Path file) {
    return texts.script(file, Progress.NONE);
  }

  /** The words of every project that holds this file. */
  Stream<Word> words(Path file) {
    return texts.roots(file, Progress.NONE).stream()
        .flatMap(root -> texts.family(root, Progress.NONE).stream())
        .distinct()
        .filter(texts::isScript)
        .flatMap(each -> script(each).words());
  }

  /** The word that a message cites, or else the whole of its line. */
  public Span underlined(Span line, Diagnostic message) {
    if (!texts.isScript(line.file())) {
      return line;
    }
    Script script = script(line.file());
    return script.words(line.line()).stream()
        .filter(
            word ->
                word.role() != Word.Role.SIGN
                    && message.message().contains("'" + word.name() + "'"))
        .min(Comparator.comparingInt(word -> message.message().indexOf("'" + word.name() + "'")))
        .map(Word::span)
        .orElseGet(() -> script.span(line.line()));
  }

  /** Progress that nobody sees, and that is cancelled once the condition holds. */
  public static Progress until(BooleanSupplier stale) {
    return new Progress() {
      @Override
      public void begin(String step) {
        checkCancelled();
      }

      @Override
      public boolean cancelled() {
        return stale.getAsBoolean();
      }
    };
  }
}
