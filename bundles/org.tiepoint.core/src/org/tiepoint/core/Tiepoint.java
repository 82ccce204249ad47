package org.tiepoint.core;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.NormalsFile;
import org.tiepoint.api.io.ProjectExporter;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.api.result.Result;
import org.tiepoint.core.internal.Adjustment;
import org.tiepoint.core.internal.binding.Flattening;
import org.tiepoint.core.internal.files.AtomicOutput;
import org.tiepoint.core.internal.files.Drafts;
import org.tiepoint.core.internal.files.ProjectReader;
import org.tiepoint.model.CombinationRequest;
import org.tiepoint.model.ModelFactory;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;

/**
 * The service behind the command line and the workbench. It never prints.
 *
 * <p>A method that finds the input wrong throws an {@link InputException}. Where it takes {@link
 * Diagnostics}, they then hold all the errors and warnings.
 */
public final class Tiepoint {
  private final Extensions installed;

  private final Optional<Path> defaults;

  /** The engine with the extensions of the thread's class path, for use as a plain library. */
  public static Tiepoint onClassPath(Diagnostics diagnostics) {
    return new Tiepoint(
        Extensions.onClassPath(Thread.currentThread().getContextClassLoader(), diagnostics));
  }

  /**
   * The engine with these extensions. Where the system property {@code tiepoint.home} names a
   * folder with a file {@code defaults.tie}, its options and definitions hold wherever the input
   * gives none.
   */
  public Tiepoint(Extensions extensions) {
    installed = extensions;
    defaults =
        Optional.ofNullable(System.getProperty("tiepoint.home"))
            .map(home -> Path.of(home, "defaults.tie"))
            .filter(Files::exists);
  }

  private ProjectReader reader(
      Map<String, String> overrides, Drafts drafts, Diagnostics diagnostics) {
    ProjectReader reader = new ProjectReader(installed, overrides, drafts, diagnostics);
    defaults.ifPresent(
        file ->
            diagnostics.attempt(
                () -> {
                  ProjectReader own = new ProjectReader(installed, Map.of(), drafts, diagnostics);
                  own.read(file, Optional.empty());
                  reader.presume(own.finish());
                }));
    return reader;
  }

  public Extensions extensions() {
    return installed;
  }

  /**
   * Reads files of any formats into one project.
   *
   * @param overrides options by name, in the syntax of the language, that beat those of the files
   */
  public Project read(List<Path> files, Map<String, String> overrides, Diagnostics diagnostics) {
    Project project = readDrafts(files, Map.of(), overrides, diagnostics, Progress.NONE);
    diagnostics.failOnErrors();
    return project;
  }

  /**
   * Reads as much as can be read, for an editor. Faults go to the diagnostics, and are not thrown.
   *
   * @param drafts by real path, the texts that stand in for files on the disk
   */
  public Project readDrafts(
      List<Path> files,
      Map<Path, String> drafts,
      Map<String, String> overrides,
      Diagnostics diagnostics,
      Progress progress) {
    ProjectReader reader = reader(overrides, new Drafts(drafts, progress), diagnostics);
    files.forEach(file -> reader.read(file, Optional.empty()));
    diagnostics.attempt(reader::finish);
    return reader.project();
  }

  /** Reads two files as the networks "source" and "target", joined by a combination model. */
  public Project readCombination(
      String model,
      Path source,
      Path target,
      Map<String, String> overrides,
      Diagnostics diagnostics) {
    ProjectReader reader = reader(overrides, Drafts.NONE, diagnostics);
    Project project = reader.project();
    CombinationRequest request = ModelFactory.eINSTANCE.createCombinationRequest();
    request.setModel(model);
    request.getSources().add("source");
    request.setTarget("target");
    project.getCombinations().add(new Source(source.toString(), 0).mark(request));
    Network from = Elements.network(project, new Source(source.toString(), 0), "source");
    Network to = Elements.network(project, new Source(target.toString(), 0), "target");
    // On the command line, "ellipsoid" is the source's alone.
    List<Setting> ellipsoid =
        project.getOverrides().stream().filter(each -> "ellipsoid".equals(each.getName())).toList();
    from.getSettings().addAll(ellipsoid);
    reader.read(source, Optional.of(from));
    reader.read(target, Optional.of(to));
    return reader.finish();
  }

  /**
   * Finds the faults of a project, a missing datum and loops that do not close among them, without
   * adjusting it.
   */
  public void check(Project project, Diagnostics diagnostics, Progress progress) {
    reporting(diagnostics, () -> new Adjustment(installed, project, diagnostics, progress).check());
  }

  /**
   * Gives the project's observations the values that its coordinates imply, plus seeded noise with
   * their covariances.
   */
  public void simulate(Project project, long seed, Diagnostics diagnostics, Progress progress) {
    reporting(
        diagnostics, () -> Adjustment.simulate(installed, project, seed, diagnostics, progress));
  }

  public Result adjust(Project project, Diagnostics diagnostics, Progress progress) {
    List<Result> result = new ArrayList<>();
    reporting(
        diagnostics,
        () -> result.add(new Adjustment(installed, project, diagnostics, progress).run()));
    return result.get(0);
  }

  /**
   * Saves a project's normal equations, reduced to the points and parameters of a list such as
   * {@code [A, B, scale]}.
   */
  public NormalSet reduce(
      Project project, String kept, Path file, Diagnostics diagnostics, Progress progress) {
    List<NormalSet> set = new ArrayList<>();
    reporting(
        diagnostics,
        () -> {
          AtomicOutput.probe(file, project.getInputs());
          set.add(
              new Adjustment(installed, project, diagnostics, progress)
                  .reduce(new Value("keep", kept, Source.NONE)));
          AtomicOutput.write(
              file, project.getInputs(), output -> NormalsFile.write(set.get(0), output.open()));
        });
    return set.get(0);
  }

  /** Refuses, before any work is spent, an export that could not be written. */
  public void checkExport(String exporter, Path file, List<String> inputs) {
    installed.instance(ExtensionPoint.EXPORTERS, exporter, ResultExporter.class, Source.NONE);
    AtomicOutput.probe(file, inputs);
  }

  /** Writes a result with the exporter of this id: whole or not at all, and never over an input. */
  public void export(Result result, String exporter, Path file) {
    ResultExporter writer =
        installed.instance(ExtensionPoint.EXPORTERS, exporter, ResultExporter.class, Source.NONE);
    AtomicOutput.write(file, result.inputs(), output -> writer.write(result, output));
  }

  /** Writes any file whole or not at all, and never over one of the inputs. */
  public void write(Path file, List<String> inputs, Content content) {
    AtomicOutput.write(file, inputs, output -> content.writeTo(output.open()));
  }

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  /**
   * Writes a project in the format that the file's extension names: whole or not at all, and never
   * over an input. What the format cannot hold is named in the diagnostics.
   */
  public void convert(Project project, Path file, Diagnostics diagnostics) {
    reporting(
        diagnostics,
        () -> {
          Declaration format = projectFormat(file);
          ProjectExporter writer =
              installed.instance(
                  ExtensionPoint.EXPORTERS,
                  format.id(),
                  ProjectExporter.class,
                  new Source(file.toString(), 0));
          Project written =
              "true".equals(format.attributes().get("flat"))
                  ? Flattening.of(project, installed, diagnostics)
                  : project;
          AtomicOutput.write(
              file,
              project.getInputs(),
              output -> {
                writer.write(written, installed, output, diagnostics);
                diagnostics.failOnErrors();
              });
        });
  }

  private Declaration projectFormat(Path file) {
    Source place = new Source(file.toString(), 0);
    String name = file.toString().toLowerCase(Locale.ROOT);
    List<String> known = new ArrayList<>();
    for (Declaration format : installed.all(ExtensionPoint.EXPORTERS)) {
      String endings = format.attributes().getOrDefault("fileExtension", "").strip();
      List<Object> loaded = new ArrayList<>();
      // A broken exporter must not keep the others from their files.
      new Diagnostics()
          .attempt(
              () ->
                  loaded.add(
                      installed.instance(
                          ExtensionPoint.EXPORTERS, format.id(), Object.class, place)));
      if (!endings.isEmpty() && (loaded.isEmpty() || loaded.get(0) instanceof ProjectExporter)) {
        for (String ending : endings.split("\\s+")) {
          if (name.endsWith("." + ending)) {
            return format;
          }
          known.add("." + ending);
        }
      }
    }
    throw new InputException(
        place,
        "its extension names no format that can be written; use one of " + Words.list(known));
  }

  private static void reporting(Diagnostics diagnostics, Runnable job) {
    diagnostics.attempt(job);
    diagnostics.failOnErrors();
  }
}
