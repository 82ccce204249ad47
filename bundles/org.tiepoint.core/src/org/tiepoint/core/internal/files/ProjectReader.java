package org.tiepoint.core.internal.files;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Vocabulary;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.ModelFactory;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;

/** Reads files into one project, each through the importer that recognises it. */
public final class ProjectReader {
  /** The network of files that name none. */
  public static final String MAIN = "main";

  private static final int MOST_NESTING = 64;
  private static final long MOST_BYTES = 4L << 30;

  private final Project project = ModelFactory.eINSTANCE.createProject();
  private final Deque<Path> open = new ArrayDeque<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final List<Runnable> deferred = new ArrayList<>();
  private final Extensions extensions;
  private final Drafts drafts;
  private final Diagnostics diagnostics;
  private Options presumed = Options.NONE;

  /** Starts an empty project, with options from the command line. */
  public ProjectReader(
      Extensions extensions,
      Map<String, String> overrides,
      Drafts drafts,
      Diagnostics diagnostics) {
    this.drafts = drafts;
    this.extensions = extensions;
    this.diagnostics = diagnostics;
    overrides.forEach(
        (name, value) -> project.getOverrides().add(Elements.setting(Source.NONE, name, value)));
  }

  /** Takes a distribution's options and definitions, for those that the files will not give. */
  public void presume(Project defaults) {
    if (!defaults.getNetworks().isEmpty() || !defaults.getCombinations().isEmpty()) {
      throw new InputException(
          new Source(defaults.getInputs().get(0), 0),
          "the defaults may hold only options and definitions");
    }
    presumed = Options.NONE.with(defaults.getSettings());
    deferred.add(
        0,
        () -> {
          project.getInputs().addAll(defaults.getInputs());
          project
              .getSettings()
              .addAll(
                  defaults.getSettings().stream()
                      .filter(
                          each ->
                              project.getSettings().stream()
                                  .noneMatch(own -> own.getName().equals(each.getName())))
                      .toList());
          project
              .getDefinitions()
              .addAll(
                  defaults.getDefinitions().stream()
                      .filter(
                          each ->
                              project.getDefinitions().stream()
                                  .noneMatch(
                                      own ->
                                          own.getKind().equals(each.getKind())
                                              && own.getName().equals(each.getName())))
                      .toList());
        });
  }

  /** What has been read. */
  public Project project() {
    return project;
  }

  /** Runs what the importers have left for the end, and throws if anything was wrong. */
  public Project finish() {
    diagnostics.failOnErrors();
    deferred.forEach(diagnostics::attempt);
    diagnostics.failOnErrors();
    return project;
  }

  /** Reads a file that the user named on the command line. */
  public void read(Path file, Optional<Network> network) {
    include(
        new ImportContext.Inclusion(
            new Source(file.toString(), 0), file, network, Optional.empty(), List.of()));
  }

  private void include(ImportContext.Inclusion inclusion) {
    diagnostics.attempt(
        () -> {
          try {
            guardAndRead(inclusion);
          } catch (IOException e) {
            throw new InputException(
                inclusion.source(),
                "cannot read " + inclusion.file() + ": " + FileFaults.reason(e),
                e);
          }
        });
  }

  private void guardAndRead(ImportContext.Inclusion inclusion) throws IOException {
    Path real = inclusion.file().toRealPath();
    if (!Files.isRegularFile(real)) {
      throw new InputException(inclusion.source(), inclusion.file() + " is not a regular file");
    }
    if (Files.size(real) > MOST_BYTES) {
      throw new InputException(
          inclusion.source(),
          inclusion.file() + " is larger than 4 GiB; split it into several files");
    }
    if (open.contains(real) || open.size() >= MOST_NESTING) {
      String chain =
          Stream.concat(open.stream(), Stream.of(real))
              .map(path -> path.getFileName().toString())
              .collect(Collectors.joining(" -> "));
      String fault = open.contains(real) ? "in a circle" : "more than " + MOST_NESTING + " deep";
      throw new InputException(
          inclusion.source(), "the files include each other " + fault + ": " + chain);
    }
    if (!seen.add(List.of(real, inclusion.network(), inclusion.type()))) {
      diagnostics.warning(
          inclusion.source(), inclusion.file() + " was read already, and counts once");
      return;
    }
    project.getInputs().add(inclusion.file().toString());
    open.addLast(real);
    try {
      readFile(inclusion);
    } finally {
      open.removeLast();
    }
  }

  private void readFile(ImportContext.Inclusion inclusion) throws IOException {
    Options options =
        presumed
            .with(project.getSettings())
            .with(project.getOverrides())
            .with(inclusion.settings());
    Input input = drafts.open(inclusion.file(), encoding(options));
    Declaration format =
        options
            .find("format")
            .map(name -> extensions.require(ExtensionPoint.IMPORTERS, name.text(), name.source()))
            .orElseGet(() -> recognise(input));
    Optional<Declaration> type =
        inclusion
            .type()
            .map(
                id -> extensions.require(ExtensionPoint.OBSERVATION_TYPES, id, inclusion.source()));
    List<Setting> passedOn = checkSettings(inclusion, format);
    int before = inclusion.network().map(network -> network.getMeasurements().size()).orElse(0);
    try {
      importer(format, input)
          .read(
              input,
              new Context(
                  input, inclusion.network(), type, options.withDefaults(format.options())));
    } catch (CharacterCodingException e) {
      throw new InputException(
          input.firstUndecodableLine(),
          "this line is not valid text in the expected encoding; save the file as UTF-8, or name its"
              + " encoding, as in --set encoding=windows-1252",
          e);
    }
    inclusion.network().ifPresent(network -> passOn(passedOn, network, before));
    inclusion.network().ifPresent(network -> dropRunOptions(network, input));
  }

  /** A file that can be adjusted alone can also be one network of another. */
  private void dropRunOptions(Network network, Input input) {
    for (Setting setting : List.copyOf(network.getSettings())) {
      String name = setting.getName();
      boolean ofRun = Vocabulary.RUN.stream().anyMatch(spec -> spec.name().equals(name));
      if (ofRun && input.at(0).file().equals(setting.getFile())) {
        network.getSettings().remove(setting);
        if (!"title".equals(name)) {
          diagnostics.warning(
              Source.of(setting),
              name
                  + " is an option of the whole run, and has no effect in a file that is read into a network; set it in the outermost file");
        }
      }
    }
  }

  /** Checks the settings that concern the importer, and returns the others. */
  private static List<Setting> checkSettings(
      ImportContext.Inclusion inclusion, Declaration format) {
    List<Setting> others = new ArrayList<>();
    for (Setting setting : inclusion.settings()) {
      Optional<OptionSpec> spec =
          Stream.concat(Vocabulary.IMPORT.stream(), format.options().stream())
              .filter(each -> each.name().equals(setting.getName()))
              .findFirst();
      if (spec.isPresent()) {
        spec.get().check(Options.NONE.with(List.of(setting)).get(setting.getName()));
      } else if (inclusion.network().isPresent()) {
        others.add(setting);
      } else {
        throw new InputException(
            Source.of(setting),
            "the importer has no option "
                + setting.getName()
                + "; to give it to the observations, import the file inside a network");
      }
    }
    return others;
  }

  private static void passOn(List<Setting> settings, Network network, int from) {
    List<Measurement> all = network.getMeasurements();
    for (Setting setting : settings) {
      for (Measurement measurement : all.subList(from, all.size())) {
        if (measurement.getSettings().stream()
            .noneMatch(own -> own.getName().equals(setting.getName()))) {
          measurement
              .getSettings()
              .add(Elements.setting(Source.of(setting), setting.getName(), setting.getValue()));
        }
      }
    }
  }

  private static Charset encoding(Options options) {
    Optional<Value> name = options.find("encoding");
    try {
      return name.map(value -> Charset.forName(value.text())).orElse(StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          name.orElseThrow().source(), "unknown encoding " + name.get().written(), e);
    }
  }

  private Declaration recognise(Input input) {
    if (input.head().isBlank()) {
      throw new InputException(input.at(0), "the file is empty");
    }
    List<Declaration> formats = extensions.all(ExtensionPoint.IMPORTERS);
    Importer.Match best = Importer.Match.NO;
    Declaration found = null;
    for (Declaration format : formats) {
      Importer.Match match = match(format, input);
      if (match.compareTo(best) > 0) {
        best = match;
        found = format;
      }
    }
    if (found == null) {
      throw new InputException(
          input.at(1),
          "the format is not recognised; the formats that can be read are "
              + Words.list(formats.stream().map(Declaration::id).toList()));
    }
    return found;
  }

  /** A broken importer must not keep the others from their files. */
  private Importer.Match match(Declaration format, Input input) {
    try {
      return importer(format, input).recognise(input);
    } catch (InputException e) {
      e.errors().forEach(error -> diagnostics.warning(Source.NONE, error.message()));
      return Importer.Match.NO;
    }
  }

  private Importer importer(Declaration format, Input input) {
    return extensions.instance(ExtensionPoint.IMPORTERS, format.id(), Importer.class, input.at(0));
  }

  private final class Context implements ImportContext {
    private final Input input;
    private final Optional<Network> given;
    private final Optional<Declaration> observationType;
    private final Options inForce;

    Context(
        Input input,
        Optional<Network> given,
        Optional<Declaration> observationType,
        Options inForce) {
      this.input = input;
      this.given = given;
      this.observationType = observationType;
      this.inForce = inForce;
    }

    @Override
    public Project project() {
      return project;
    }

    @Override
    public Network network() {
      return given.orElseGet(() -> Elements.network(project, input.at(1), MAIN));
    }

    @Override
    public boolean nested() {
      return given.isPresent();
    }

    @Override
    public Optional<Declaration> type() {
      return observationType;
    }

    @Override
    public Options options() {
      return inForce;
    }

    @Override
    public Catalog catalog() {
      return extensions;
    }

    @Override
    public Diagnostics diagnostics() {
      return diagnostics;
    }

    @Override
    public void afterwards(Runnable step) {
      deferred.add(step);
    }

    @Override
    public void include(Inclusion inclusion) {
      ProjectReader.this.include(inclusion);
    }
  }
}
