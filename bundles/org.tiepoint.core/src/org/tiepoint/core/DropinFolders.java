package org.tiepoint.core;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;

/** Finds the jars that users have dropped in. */
public final class DropinFolders {
  /** The system property in which the launchers list their folders, as in a class path. */
  public static final String PROPERTY = "tiepoint.dropins";

  private DropinFolders() {}

  /** The jars in these folders and then in the installation's, each folder in order of name. */
  public static List<Path> jars(List<Path> folders, Diagnostics diagnostics) {
    Stream<Path> standard =
        Arrays.stream(System.getProperty(PROPERTY, "").split(File.pathSeparator))
            .filter(name -> !name.isEmpty())
            .map(Path::of)
            .filter(Files::isDirectory);
    Map<Path, Path> jars = new LinkedHashMap<>();
    for (Path folder : Stream.concat(folders.stream(), standard).toList()) {
      try (Stream<Path> files = Files.list(folder)) {
        Path real = folder.toRealPath();
        files
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
            .sorted()
            .forEach(jar -> jars.putIfAbsent(real.resolve(jar.getFileName()), jar));
      } catch (IOException e) {
        diagnostics.warning(
            new Source(folder.toString(), 0), "this folder of drop-ins cannot be read: " + e);
      }
    }
    return List.copyOf(jars.values());
  }
}
