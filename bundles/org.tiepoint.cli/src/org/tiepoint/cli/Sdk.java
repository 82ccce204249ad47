package org.tiepoint.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;

/** The installation's jars, laid out for a plain Java project. */
final class Sdk {
  private Sdk() {}

  /** The installation. */
  static Path home() {
    return Path.of(System.getProperty("tiepoint.home", ""));
  }

  /** Makes a folder whole or not at all. One that exists must be empty. */
  static void create(Path folder, Filler filler) {
    Source place = new Source(folder.toString(), 0);
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new InputException(place, "it exists already; name a new or an empty folder");
    }
    Path draft =
        folder.toAbsolutePath().normalize().resolveSibling(".tiepoint-" + UUID.randomUUID());
    try {
      filler.fill(Files.createDirectories(draft));
      if (present == null) {
        Files.move(draft, folder);
      } else {
        for (File child : draft.toFile().listFiles()) {
          Files.move(child.toPath(), folder.resolve(child.getName()));
        }
      }
    } catch (IOException e) {
      throw new InputException(place, "cannot write it: " + e.getMessage(), e);
    } finally {
      delete(draft.toFile());
    }
  }

  /** Writes the content of a folder. */
  @FunctionalInterface
  interface Filler {
    void fill(Path folder) throws IOException;
  }

  private static void delete(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(Sdk::delete);
    file.delete();
  }

  /** Each jar without its version, and {@code tiepoint.jar}, whose class path names them all. */
  static void write(Path folder) throws IOException {
    File[] jars =
        home().resolve("plugins").toFile().listFiles((parent, name) -> name.endsWith(".jar"));
    if (jars == null
        || Arrays.stream(jars)
            .noneMatch(jar -> jar.getName().startsWith("org.tiepoint.testkit_"))) {
      throw new InputException(
          Source.NONE, "this distribution lacks the feature org.tiepoint.sdk.feature");
    }
    Path lib = Files.createDirectories(folder.resolve("lib"));
    Set<String> path = new TreeSet<>();
    for (File jar : jars) {
      String name = jar.getName().replaceFirst("_\\d+\\.\\d.*", "");
      if (!name.matches(
          "org\\.eclipse\\.(?!emf|xtext|xtend|equinox\\.common).*|org\\.tiepoint\\.(cli|launcher|runtime|workbench|dsl\\.ide)")) {
        Files.write(
            lib.resolve(name.replaceFirst("\\.source$", "-sources") + ".jar"),
            Files.readAllBytes(jar.toPath()));
        if (!name.endsWith(".source")) {
          path.add("lib/" + name + ".jar");
        }
      }
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", path));
    new JarOutputStream(Files.newOutputStream(folder.resolve("tiepoint.jar")), manifest).close();
  }
}
