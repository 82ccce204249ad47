package org.tiepoint.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;

/** The bundles in a folder, with what each needs and offers. */
final class Repository {
  private final List<Jar> all = new ArrayList<>();

  /** Needs and offers are names of bundles, and names of packages. */
  record Jar(Path file, String name, Set<String> offers, Set<String> needs, boolean extension) {}

  Repository(Path folder) {
    File[] files =
        Objects.requireNonNullElse(
            folder.toFile().listFiles((parent, name) -> name.endsWith(".jar")), new File[0]);
    Arrays.stream(files).sorted().forEach(file -> all.add(read(file.toPath())));
  }

  List<Jar> jars() {
    return all;
  }

  private static Jar read(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      ZipEntry declarations = jar.getEntry("plugin.xml");
      boolean extension =
          declarations != null
              && new String(jar.getInputStream(declarations).readAllBytes(), StandardCharsets.UTF_8)
                  .contains("org.tiepoint.api.");
      return new Jar(
          file,
          String.join("", names(jar, "Bundle-SymbolicName")),
          names(jar, "Bundle-SymbolicName", "Export-Package"),
          names(jar, "Require-Bundle", "Import-Package"),
          extension);
    } catch (IOException e) {
      throw new InputException(
          new Source(file.toString(), 0), "it cannot be read as a jar: " + e.getMessage(), e);
    }
  }

  private static Set<String> names(JarFile jar, String... headers) throws IOException {
    return Stream.ofNullable(jar.getManifest())
        .flatMap(manifest -> Stream.of(headers).map(manifest.getMainAttributes()::getValue))
        .filter(Objects::nonNull)
        .flatMap(
            header ->
                Stream.of(
                    header
                        .replace("\"optional\"", "optional")
                        .replaceAll("\"[^\"]*\"", "")
                        .split(",")))
        .filter(clause -> !clause.contains(":=optional"))
        .map(clause -> clause.split(";")[0].strip())
        .collect(Collectors.toSet());
  }

  /** These jars and all that they need from here, but for what is present. */
  Set<Jar> closure(List<Jar> wanted, Set<String> present) {
    Set<Jar> chosen = new LinkedHashSet<>();
    Deque<Jar> waiting = new ArrayDeque<>(wanted);
    while (!waiting.isEmpty()) {
      Jar jar = waiting.pop();
      if (chosen.add(jar)) {
        jar.needs().stream()
            .filter(need -> !present.contains(need))
            .forEach(
                need ->
                    all.stream()
                        .filter(each -> each.offers().contains(need))
                        .findFirst()
                        .ifPresent(waiting::add));
      }
    }
    return chosen;
  }
}
