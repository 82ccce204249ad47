package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Product;
import org.tiepoint.tests.Runs;

/** The manual says what the product does. */
@Tag("product")
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?: {4})?(?:\\./)?tiepoint ((?:.*\\\\\\n)*.*)");
  private static final Path DOCS = Places.ROOT.resolve("docs");
  @TempDir Path folder;

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(Places.ROOT.resolve("README.md")),
        Stream.of(DOCS.toFile().list((parent, name) -> name.endsWith(".md")))
            .sorted()
            .map(DOCS::resolve));
  }

  private Outcome run(String arguments) throws IOException {
    return new Product(
            Product.command(
                Path.of("sh"),
                folder,
                "-c",
                "\"$0\" " + arguments,
                Product.HOME.resolve("bin/tiepoint")))
        .finish();
  }

  @Test
  void theTutorialGivesItsOutputs() throws IOException {
    String printed = "";
    for (MatchResult block :
        BLOCK.matcher(Files.readString(DOCS.resolve("tutorial.md"))).results().toList()) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "sh" ->
            printed =
                run(text.substring("tiepoint ".length()))
                    .assertStatus(0)
                    .out()
                    .replaceAll(" +", " ");
        case "text" -> new Outcome(0, printed, "").assertPrinted(text.split("\n"));
        default -> Files.writeString(folder.resolve(text.split("\\s+")[1]), text);
      }
    }
    assertTrue(Files.exists(folder.resolve("both.json")));
  }

  /** A command on the reader's own files can only be checked for its usage. */
  @ParameterizedTest
  @MethodSource("pages")
  void commandsRunAndLinksLead(Path page) throws IOException {
    String text = Files.readString(page);
    new Product(new ProcessBuilder("cp", "-R", Places.example("").toString(), folder.toString()))
        .finish()
        .assertStatus(0);
    for (String command :
        page.endsWith("tutorial.md")
            ? List.<String>of()
            : COMMAND
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .filter(each -> !each.startsWith("workbench") && !each.contains("--dropins"))
                .toList()) {
      Outcome outcome = run(command);
      assertTrue(
          outcome.status() == 0
              || outcome.status() == 1
                  && !command.contains("examples/")
                  && outcome.err().matches("(?s).*(cannot read|no p2 repository).*"),
          command + ": " + outcome);
    }
    for (MatchResult link :
        Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(text).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(
          link.group(2).isEmpty()
              || Files.readAllLines(target).stream()
                  .anyMatch(
                      line ->
                          line.toLowerCase(Locale.ROOT)
                              .replaceAll("^#+ |[^\\w -]", "")
                              .replace(' ', '-')
                              .equals(link.group(2))),
          link.group());
    }
  }

  @Test
  void theLibraryListingIsTheTestedOne() throws IOException {
    String listing =
        BLOCK
            .matcher(Files.readString(DOCS.resolve("plugins.md")))
            .results()
            .filter(block -> "java".equals(block.group(1)))
            .findFirst()
            .orElseThrow()
            .group(2);
    assertTrue(Files.readString(Places.example("library/Adjust.java")).contains(listing.indent(4)));
  }

  @Test
  void bashCompletesCommands() throws IOException {
    Files.writeString(folder.resolve("script"), run("completion").assertStatus(0).out());
    new Product(
            Product.command(
                Path.of("bash"),
                folder,
                "-c",
                ". ./script; COMP_LINE='tiepoint adj'; COMP_WORDS=(tiepoint adj); COMP_CWORD=1; _complete_tiepoint; echo \"[$COMPREPLY]\""))
        .finish()
        .assertPrinted("[adjust]");
  }

  /** With -Dupdate=true it writes the page. */
  @Test
  void theExtensionReferenceFollowsTheDeclarations() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Extensions\n\nThis page is generated from the declarations. `tiepoint plugins` lists the same for an installation, with its\ndrop-ins. [The language](language.md) has the units, and the options that all types and models share.\n");
    for (ExtensionPoint point : ExtensionPoint.values()) {
      List<Declaration> all = Runs.TIEPOINT.extensions().all(point);
      page.append(
          "\n## "
              + point.noun().substring(0, 1).toUpperCase(Locale.ROOT)
              + point.noun().substring(1)
              + "s\n\n| Id | Meaning | Options | Bundle |\n|---|---|---|---|\n");
      all.forEach(
          each ->
              page.append(
                  "| `%s` | %s | %s | `%s` |\n"
                      .formatted(
                          form(each),
                          each.help()
                              + (each.aliases().isEmpty()
                                  ? ""
                                  : " Also " + String.join(", ", each.aliases()) + "."),
                          each.options().stream()
                              .map(OptionSpec::name)
                              .collect(Collectors.joining(", ")),
                          each.bundle().replace("org.tiepoint.", ""))));
      List<OptionSpec> options =
          all.stream()
              .flatMap(each -> each.options().stream())
              .distinct()
              .sorted(Comparator.comparing(OptionSpec::name))
              .toList();
      page.append(
          options.isEmpty() ? "" : "\n| Option | Kind | Default | Meaning |\n|---|---|---|---|\n");
      for (OptionSpec option : options) {
        boolean shared =
            options.stream().filter(other -> other.name().equals(option.name())).count() > 1;
        String owners =
            shared
                ? " of "
                    + Words.list(
                        all.stream()
                            .filter(each -> each.options().contains(option))
                            .map(Declaration::id)
                            .toList())
                : "";
        page.append(
            "| `%s`%s | %s | %s | %s |\n"
                .formatted(
                    option.name(),
                    owners,
                    option.choices().isEmpty()
                        ? option.kind()
                        : String.join(", ", option.choices()),
                    option.defaultValue(),
                    option.help()));
      }
    }
    if (Boolean.getBoolean("update")) {
      Files.writeString(DOCS.resolve("extensions.md"), page);
    }
    assertEquals(page.toString(), Files.readString(DOCS.resolve("extensions.md")));
  }

  private static String form(Declaration extension) {
    return Stream.of(
            Stream.of(extension.id()),
            extension.roles().stream(),
            Stream.of(":").filter(colon -> !extension.values().isEmpty()),
            extension.values().stream().map(ValueSpec::name))
        .flatMap(part -> part)
        .collect(Collectors.joining(" "));
  }
}
