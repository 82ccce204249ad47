package org.tiepoint.tests.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The networks that come with GNU Gama. */
final class GamaCases {
  private GamaCases() {}

  static List<PeerCase> local(Path folder) throws IOException {
    List<PeerCase> cases = new ArrayList<>();
    for (String name : names(folder, ".gkf")) {
      Path result = result(folder, name);
      cases.add(
          PeerCase.of(
              name, List.of(folder.resolve(name + ".gkf")), () -> GamaResults.local(result)));
    }
    return cases;
  }

  static List<PeerCase> g3(Path folder) throws IOException {
    List<PeerCase> cases = new ArrayList<>();
    for (String name :
        names(folder, ".xml").stream().filter(each -> !each.contains("-adj")).toList()) {
      Path result = result(folder, name + "-adj");
      cases.add(
          PeerCase.of(name, List.of(folder.resolve(name + ".xml")), () -> GamaResults.g3(result)));
    }
    return cases;
  }

  private static Path result(Path folder, String name) {
    Path shipped = folder.resolve(name + ".xml");
    return Files.exists(shipped) ? shipped : folder.resolve(name + ".rerun.xml");
  }

  private static List<String> names(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(extension))
          .map(name -> name.substring(0, name.length() - extension.length()))
          .sorted()
          .toList();
    }
  }
}
