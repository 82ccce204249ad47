package org.tiepoint.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.ExtensionPoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Copies one of the worked plug-ins under a new name, with the SDK that it builds against. */
@Command(
    name = "new-plugin",
    description = "Write a Maven project for a plug-in, which builds and drops in as it is.")
final class NewPluginCommand implements Runnable {
  @ParentCommand Program program;

  @Parameters(index = "0", paramLabel = "KIND", description = "observation or combination.")
  String kind;

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "A new folder, whose name gives the id.")
  Path folder;

  @Override
  public void run() {
    boolean observation = "observation".equals(kind);
    if (!observation && !"combination".equals(kind)) {
      throw program.wrongUsage(Words.unknown("kind", kind, List.of("observation", "combination")));
    }
    String old = observation ? "distanceRatio" : "affineNine";
    String id =
        id(observation ? ExtensionPoint.OBSERVATION_TYPES : ExtensionPoint.COMBINATION_MODELS);
    UnaryOperator<String> renamed =
        text ->
            Pattern.compile("(?i)" + old)
                .matcher(text)
                .replaceAll(
                    match ->
                        match.group().equals(old)
                            ? id
                            : match.group().equals(capital(old))
                                ? capital(id)
                                : id.toLowerCase(Locale.ROOT));
    Path template = Sdk.home().resolve("examples/plugins").resolve(old.toLowerCase(Locale.ROOT));
    Sdk.create(
        folder,
        draft -> {
          Sdk.write(draft.resolve("sdk"));
          try (Stream<Path> files = Files.walk(template)) {
            for (Path file :
                files
                    .filter(Files::isRegularFile)
                    .filter(
                        each ->
                            !each.startsWith(template.resolve("target"))
                                && !each.startsWith(template.resolve("sdk")))
                    .toList()) {
              Path copy = draft.resolve(renamed.apply(template.relativize(file).toString()));
              Files.createDirectories(copy.getParent());
              Files.writeString(copy, renamed.apply(Files.readString(file)));
            }
          }
        });
    program
        .out()
        .printf(
            "Wrote the %s plug-in '%s'. To build and try it:%n  cd %s%n  mvn package%n  tiepoint adjust sample.tie --dropins target%n",
            kind, id, folder);
  }

  /** The folder's name in camel case, with "my" before one that Java or Tiepoint would not take. */
  private String id(ExtensionPoint point) {
    String words =
        Arrays.stream(
                String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                    .split("[^A-Za-z0-9]+"))
            .filter(word -> !word.isEmpty())
            .map(NewPluginCommand::capital)
            .collect(Collectors.joining());
    String id =
        words.isEmpty() ? "" : words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1);
    // A single word may be a keyword of Java or of the language, or the name of a class of the API.
    return id.matches("[a-z][a-z0-9]*[A-Z].*")
            && program.tiepoint().extensions().find(point, id).isEmpty()
            && !id.matches("observationType|combinationModel|testKit|inputException")
        ? id
        : "my" + (words.isEmpty() ? "Plugin" : words);
  }

  private static String capital(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
