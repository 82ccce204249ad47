package org.tiepoint.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** Residual statistics against the peers', and the blunders of Krumm's collection. */
class ResidualsTest {
  private static List<ObservationResult.Component> used(Result result) {
    return result.observations().stream()
        .filter(ObservationResult::used)
        .flatMap(each -> each.components().stream())
        .toList();
  }

  /**
   * Gama's f is 100 (1 - σ of the adjusted value / σ of the observed), and its residuals are
   * studentized unless the file says apriori.
   */
  @TestFactory
  Stream<DynamicTest> agreeWithGama() throws IOException {
    Path folder = Places.shared("peers/gama");
    return DynamicTest.stream(
        GamaCases.local(folder).stream()
            .filter(each -> Files.exists(folder.resolve(each.name() + ".xml"))),
        PeerCase::name,
        each -> {
          Project project = Runs.read(each.files());
          Assumptions.assumeTrue(
              project.getNetworks().get(0).getMeasurements().stream()
                  .allMatch(one -> one.getCovariance() != null && one.getValues().length == 1),
              "Gama ignores correlations here");
          Result result = Runs.adjust(project);
          XmlElement root = GamaResults.read(folder.resolve(each.name() + ".xml"));
          boolean scaled =
              "aposteriori"
                  .equals(
                      root.requireChild("network-processing-summary")
                          .requireChild("standard-deviation")
                          .requireChild("used")
                          .text());
          List<XmlElement> theirs = root.requireChild("observations").children();
          List<ObservationResult.Component> ours = used(result);
          assertEquals(theirs.size(), ours.size());
          for (int i = 0; i < ours.size() && result.statistics().vtpv() > 1e-3; i++) {
            ObservationResult.Component value = ours.get(i);
            assertEquals(
                theirs.get(i).requireChild("f").number(),
                100 * (1 - Math.sqrt(Math.max(0, 1 - value.redundancy()))),
                0.01);
            theirs
                .get(i)
                .child("std-residual")
                .ifPresent(
                    expected ->
                        assertEquals(
                            expected.number(),
                            Math.abs(scaled ? result.statistics().pope(value) : value.baarda()),
                            0.005 + 0.002 * expected.number()));
          }
        });
  }

  /** Its columns are the correction's sigma, and the correction over that to two decimals. */
  @ParameterizedTest
  @CsvSource({
    "gnss-asread,G,vector",
    "urban,G,vector",
    "urban,S,distance",
    "urban,L,heightDifference",
    "urban,A,angle",
    "urban,V,zenithAngle"
  })
  void agreeWithDynAdjust(String name, String letter, String type) throws IOException {
    PeerCase each =
        DynAdjustCases.of(Places.shared("peers/dynadjust")).stream()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseThrow();
    Project project = Runs.TIEPOINT.read(each.files(), each.settings(), new Diagnostics());
    each.change().accept(project);
    List<ObservationResult.Component> ours =
        Runs.adjust(project).observations().stream()
            .filter(one -> one.used() && one.type().equals(type))
            .flatMap(one -> one.components().stream())
            .toList();
    List<String[]> theirs =
        DynAdjustCases.lines(each.files().get(0).resolveSibling("rerun/" + name + ".simult.adj"))
            .stream()
            .filter(line -> line.startsWith(letter + " ") && line.length() > 180)
            .map(line -> line.substring(105).strip().split(" +"))
            .toList();
    assertTrue(theirs.size() > 80 && ours.size() >= theirs.size());
    for (int i = 0; i < theirs.size(); i++) {
      double pelzer = Double.parseDouble(theirs.get(i)[5]);
      if (pelzer < 10) {
        assertEquals(
            Double.parseDouble(theirs.get(i)[4]),
            ours.get(i).standardized(),
            0.005 + ("urban".equals(name) ? 0.05 : 0.001),
            String.join(" ", theirs.get(i)));
        assertEquals(
            1,
            pelzer * ours.get(i).residual() / ours.get(i).standardized() / ours.get(i).sigma(),
            0.006);
      }
    }
  }

  /** Reads as much of Krumm's format as the two examples use. Angles are at, from, to. */
  @ParameterizedTest
  @ValueSource(
      strings = {"2D/Ghilani21_1_DistanceAngle_fix", "3D/BlankenbachWillert3D_Distance_fix"})
  void snoopingFindsTheMarkedBlunders(String name) throws IOException {
    StringBuilder text = new StringBuilder("axes = en\n");
    Set<String> marked = new HashSet<>();
    String section = "";
    String sigma = "";
    for (String line : Files.readAllLines(Places.shared("peers/gama/krumm/" + name + ".dat"))) {
      String[] cells = line.replaceFirst("%.*", "").strip().split("\\s+");
      section = line.startsWith("[") ? line.strip() : section;
      String type =
          Map.of(
                  "[Angles,dms,s]",
                  "angle",
                  "[Distances]",
                  "horizontalDistance",
                  "[SpatialDistances]",
                  "distance")
              .get(section);
      int points = "angle".equals(type) ? 3 : 2;
      if (cells.length > 2 && type != null) {
        sigma = cells.length > points + 1 ? cells[points + 1] : sigma;
        String observation = type + " " + String.join(" ", Arrays.copyOf(cells, points));
        text.append(
            observation
                + " : "
                + cells[points]
                + (points == 3
                    ? "  sigma = " + sigma + " arcsec\n"
                    : " m  sigma = " + sigma + " m\n"));
        marked.add(line.contains("blunder") ? observation : "");
      } else if (cells.length > 2 && "[Coordinates]".equals(section)) {
        text.append(
            "point "
                + cells[0]
                + IntStream.range(1, cells.length)
                    .mapToObj(i -> "  " + "xyz".charAt(i - 1) + " = " + cells[i] + " m")
                    .collect(Collectors.joining())
                + "\n");
      } else if ("fix".equals(cells[0])) {
        Stream.of(cells)
            .filter(cell -> cell.startsWith("x"))
            .forEach(cell -> text.append("fix " + cell.substring(1) + "\n"));
      }
    }
    marked.remove("");
    assertEquals(
        marked,
        Set.copyOf(
            Runs.adjustText(text.toString(), "outliers=snoop")
                .table("removed")
                .column("observation")));
  }
}
