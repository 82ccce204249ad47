package org.tiepoint.tests.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.model.Project;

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
      PeerCase plain =
          PeerCase.of(name, List.of(folder.resolve(name + ".xml")), () -> GamaResults.g3(result));
      cases.add(
          switch (name) {
            case "sablino1910-g3" ->
                plain.within(
                    new Comparison.Tolerance(0.01, 1e-3, 0.17),
                    "Gama's derivatives of an azimuth are wrong; see above.");
            case "vyberova_udrzba" ->
                plain.with(
                    Map.of("maxMisclosure", "0"),
                    project -> reject(project, result),
                    "Without the 73 vectors that Gama rejects against its own start values.");
            default -> plain;
          });
    }
    return cases;
  }

  private static void reject(Project project, Path result) {
    for (XmlElement rejected : GamaResults.rejected(result)) {
      XmlElement vector = rejected.requireChild("vector");
      List<String> ends =
          List.of(vector.requireChild("from").text(), vector.requireChild("to").text());
      // The result gives six digits of each vector.
      project.getNetworks().get(0).getMeasurements().stream()
          .filter(each -> each.isEnabled() && List.of(each.getPoints()).equals(ends))
          .min(
              Comparator.comparingDouble(
                  each ->
                      IntStream.range(0, 3)
                          .mapToDouble(
                              i ->
                                  Math.abs(
                                      each.getValues()[i]
                                          - vector.requireChild("d" + "xyz".charAt(i)).number()))
                          .sum()))
          .orElseThrow()
          .setEnabled(false);
    }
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
