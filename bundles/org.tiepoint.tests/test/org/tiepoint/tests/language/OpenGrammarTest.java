package org.tiepoint.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.core.ExtensionElement;
import org.tiepoint.core.Extensions;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.dsl.reading.TieImporter;
import org.tiepoint.dsl.writing.TieExporter;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Runs;

/** Types that the grammar has never heard of are read and written from their declarations alone. */
class OpenGrammarTest {
  private static final Map<ExtensionPoint, List<ExtensionElement>> DECLARED =
      Map.of(
          ExtensionPoint.IMPORTERS,
          List.of(extension("importer", "tie", new TieImporter())),
          ExtensionPoint.EXPORTERS,
          List.of(extension("exporter", "tie", new TieExporter())),
          ExtensionPoint.OBSERVATION_TYPES,
          List.of(
              extension(
                  "observationType",
                  "anomaly",
                  null,
                  value("g", "acceleration", "acceleration"),
                  value("count", "number", "number")),
              extension(
                  "observationType",
                  "place",
                  null,
                  new Element("role", Map.of("name", "at"), List.of(), null),
                  value("lat", "angle", "length"),
                  value("lon", "angle", "length"),
                  value("h", "length", "length"))));
  private static final Tiepoint TIEPOINT =
      new Tiepoint(
          new Extensions(point -> DECLARED.getOrDefault(point, List.of()), new Diagnostics()));

  private record Element(
      String name,
      Map<String, String> attributes,
      List<ExtensionElement> children,
      Object instantiate)
      implements ExtensionElement {
    @Override
    public String bundle() {
      return "org.example";
    }
  }

  @Test
  void aTypeWithoutPoints() {
    String text =
        "anomaly : 3 mGal 7\nanomalies {\n  : -4 mGal 8  covariance = [4, 1, 9] mGal2\n  off : 5 mGal 9\n}";
    for (List<Measurement> all : bothWays(text)) {
      assertArrayEquals(new double[] {-4e-5, 8}, all.get(1).getValues(), 1e-19);
      assertArrayEquals(new double[] {4e-10, 1e-5, 9}, all.get(1).getCovariance(), 1e-19);
      assertEquals(List.of(true, true, false), all.stream().map(Measurement::isEnabled).toList());
    }
    Runs.assertRefused(() -> bothWays("anomaly A : 3 mGal 7"), "anomaly takes no points");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"45 -22.5 deg 100 m", "45°N 22°30'W 100 m", "45° 00' 00\" -22° 30' 00\" 100 m"})
  void valuesOfSeveralKinds(String values) {
    for (List<Measurement> all :
        bothWays("place A : " + values + "  sigma = [1, 2, 3] mm  correlation = [0.5, 0, 0]")) {
      assertArrayEquals(
          new double[] {Math.PI / 4, -Math.PI / 8, 100}, all.get(0).getValues(), 1e-15);
      assertArrayEquals(
          new double[] {1e-6, 1e-6, 4e-6, 0, 0, 9e-6}, all.get(0).getCovariance(), 1e-20);
    }
  }

  @Test
  void nothingIsGuessed() {
    Runs.assertRefused(
        () -> bothWays("place A : 45 22 100 m\nplace A : 22°W 45°N 100 m"),
        ":1: error: lon: '22' has no unit",
        ":2: error: lon: '45°N' has the wrong kind of hemisphere");
  }

  /** The observations as they are read, and after a round trip. */
  private static List<List<Measurement>> bothWays(String text) {
    Project project =
        TIEPOINT.read(List.of(Runs.write("a.tie", text)), Map.of(), new Diagnostics());
    Path copy = Runs.write("b.tie", "");
    TIEPOINT.convert(project, copy, new Diagnostics());
    Project back = TIEPOINT.read(List.of(copy), Map.of(), new Diagnostics());
    return List.of(
        project.getNetworks().get(0).getMeasurements(),
        back.getNetworks().get(0).getMeasurements());
  }

  private static ExtensionElement extension(
      String tag, String id, Object instance, ExtensionElement... children) {
    return new Element(
        tag, Map.of("id", id, "class", id, "fileExtension", id), List.of(children), instance);
  }

  private static ExtensionElement value(String name, String quantity, String residual) {
    return new Element(
        "value", Map.of("name", name, "quantity", quantity, "residual", residual), List.of(), null);
  }
}
