package org.tiepoint.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.core.DropinFolders;
import org.tiepoint.core.Tiepoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Copies bundles from a p2 repository into a folder of drop-ins, once they are seen to load. */
@Command(name = "install", description = "Install plug-ins from a p2 repository in a local folder.")
final class InstallCommand implements Runnable {
  @ParentCommand Program program;

  @Parameters(
      index = "0",
      paramLabel = "REPOSITORY",
      description = "The folder with artifacts.jar or artifacts.xml.")
  Path folder;

  @Parameters(
      index = "1..*",
      paramLabel = "BUNDLE",
      description = "By default, all that extend Tiepoint and are not a part of it.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--into",
      paramLabel = "DIR",
      description = "By default, the first folder of drop-ins.")
  Path into;

  @Override
  public void run() {
    Source place = new Source(folder.toString(), 0);
    if (Stream.of("artifacts.jar", "artifacts.xml", "artifacts.xml.xz")
        .map(folder::resolve)
        .noneMatch(Files::exists)) {
      throw new InputException(
          place, "this is no p2 repository: it has no artifacts.jar or artifacts.xml");
    }
    Repository offered = new Repository(folder.resolve("plugins"));
    Set<String> present =
        new Repository(Sdk.home().resolve("plugins"))
            .jars().stream().flatMap(jar -> jar.offers().stream()).collect(Collectors.toSet());
    List<String> known = offered.jars().stream().map(Repository.Jar::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(place, Words.unknown("bundle", name, known));
      }
    }
    Set<Repository.Jar> chosen =
        offered.closure(
            offered.jars().stream()
                .filter(
                    jar ->
                        !present.contains(jar.name())
                            && (names.isEmpty() ? jar.extension() : names.contains(jar.name())))
                .toList(),
            present);
    if (chosen.isEmpty()) {
      throw new InputException(place, "it has no plug-in that this installation lacks");
    }
    Path target =
        into != null
            ? into
            : Stream.of(System.getProperty(DropinFolders.PROPERTY, "").split(File.pathSeparator))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .map(Path::of)
                .orElse(Sdk.home().resolve("dropins"));
    copy(chosen, tried(chosen), target);
  }

  /** Loads the jars beside the drop-ins that they do not replace. */
  private Tiepoint tried(Set<Repository.Jar> chosen) {
    Set<String> replaced =
        chosen.stream().map(jar -> jar.name() + ".jar").collect(Collectors.toSet());
    List<Path> files = chosen.stream().map(Repository.Jar::file).toList();
    Diagnostics found = new Diagnostics();
    Tiepoint tiepoint =
        program.load(
            Stream.concat(
                    DropinFolders.jars(program.dropins, found).stream()
                        .filter(jar -> !replaced.contains(jar.getFileName().toString())),
                    files.stream())
                .toList(),
            found);
    found.all().stream()
        .filter(
            fault ->
                chosen.stream()
                    .anyMatch(
                        jar ->
                            fault.source().file().equals(jar.file().toString())
                                || fault.message().startsWith("bundle " + jar.name() + ":")))
        .forEach(
            fault ->
                program
                    .diagnostics()
                    .error(fault.source(), "nothing is installed, since " + fault.message()));
    program.diagnostics().failOnErrors();
    return tiepoint;
  }

  private void copy(Set<Repository.Jar> chosen, Tiepoint tiepoint, Path target) {
    target.toFile().mkdirs();
    for (Repository.Jar jar : chosen) {
      Path file = target.resolve(jar.name().replaceAll("[^\\w.-]", "_") + ".jar");
      tiepoint.write(
          file, List.of(jar.file().toString()), stream -> Files.copy(jar.file(), stream));
      program.out().println("Installed " + file);
    }
  }
}
