package org.tiepoint.tests.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Runs;
import org.tiepoint.tests.core.PlaneNetwork;
import org.tiepoint.tests.core.VectorNetwork;

/** Snooping, robust weights, loop checks and hints, on planted errors. */
class BlundersTest {
  @Test
  void nothingIsRemovedUnlessAsked() {
    VectorNetwork network = new VectorNetwork(2, 12, 3);
    network.observed()[31] += 0.15;
    Result result = Runs.adjustText(network.text() + "fix P0");
    assertTrue(result.observations().stream().allMatch(ObservationResult::used));
    assertTrue(result.observations().get(10).test().orElseThrow().failed());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fix P0", "inner"})
  void snoopingEqualsSwitchingOffTheWorstInTurn(String datum) {
    VectorNetwork network = new VectorNetwork(2, 12, 3);
    network.observed()[31] += 0.15;
    network.observed()[34] -= 0.06;
    network.observed()[44] += 0.09;
    network.observed()[80] += 0.04;
    Path file = Runs.write("ring.tie", network.text() + datum);
    Project byHand = Runs.read(List.of(file));
    List<String> order = new ArrayList<>();
    Result expected = Runs.adjust(byHand);
    while (expected.observations().stream().anyMatch(BlundersTest::fails)) {
      ObservationResult worst =
          Collections.max(
              expected.observations(),
              Comparator.comparingDouble(
                  each -> each.test().map(ObservationResult.Test::baarda).orElse(0.0)));
      order.add(
          String.format(
              Locale.ROOT, "%s %.3f", worst.source(), worst.test().orElseThrow().baarda()));
      byHand
          .getNetworks()
          .get(0)
          .getMeasurements()
          .get(expected.observations().indexOf(worst))
          .setEnabled(false);
      expected = Runs.adjust(byHand);
    }
    Result result = Runs.adjust(file, "outliers=snoop");
    assertEquals(4, order.size());
    assertEquals(
        order,
        result.table("removed").rows().stream()
            .map(row -> String.format(Locale.ROOT, "%s %.3f", row.get(1), row.get(2)))
            .toList());
    assertEquals(expected.statistics().degreesOfFreedom(), result.statistics().degreesOfFreedom());
    assertEquals(expected.statistics().observations(), result.statistics().observations());
    assertEquals(expected.statistics().vtpv(), result.statistics().vtpv(), 1e-4);
    assertEquals(
        0, expected.point("P5").position().minus(result.point("P5").position()).norm(), 1e-8);
    assertEquals(
        expected.observations().stream().map(ObservationResult::used).toList(),
        result.observations().stream().map(ObservationResult::used).toList());
  }

  @Test
  void snoopingFindsFifteenCentimetresAmongThreeThousandVectors() {
    Random random = new Random(15);
    StringBuilder text =
        new StringBuilder("sigma = 3 mm\npoint P0 x = 0 m y = 0 m z = 0 m\nfix P0\n");
    for (int i = 0; i < 3000; i++) {
      int from = i / 3;
      int to = (from + i % 3 + 1) % 1000;
      text.append(i % 3 == 0 && from > 0 ? "point P" + from + "\n" : "");
      text.append(
          String.format(
              Locale.ROOT,
              "vector P%d P%d : %.5f %.5f %.5f m\n",
              from,
              to,
              100.0 * (to - from) + random.nextGaussian(0, 0.003),
              (i == 1500 ? 0.15 : 0) + random.nextGaussian(0, 0.003),
              random.nextGaussian(0, 0.003)));
    }
    Result result = Runs.adjustText(text.toString(), "outliers=snoop");
    assertEquals(3000, result.observations().size());
    assertFalse(result.observations().get(1500).used());
    assertEquals(
        result.observations().get(1500).source().toString(),
        result.table("removed").column("source").get(0));
    assertTrue(result.table("removed").rows().size() < 10);
  }

  @Test
  void popesTestSparesAnOptimisticNetwork() {
    PlaneNetwork network = new PlaneNetwork(4, 3, 4, 4);
    Result result =
        Runs.adjustText(
            network.text("inner", "horizontalDistance P0 P8 : 900 m sigma = 2 mm"),
            "outliers=snoop",
            "outlierTest=pope");
    assertEquals(
        List.of(List.of("P0", "P8")),
        result.observations().stream()
            .filter(each -> !each.used())
            .map(ObservationResult::points)
            .toList());
  }

  @Test
  void l1GivesTheMedianAndHuberItsLocation() {
    String text =
        DoubleStream.of(1.000, 1.001, 1.0015, 1.002, 1.100)
            .mapToObj(value -> "heightDifference A B : " + value + " m sigma = 1 mm\n")
            .collect(Collectors.joining("", "point A z = 0 m\npoint B\nfix A\n", ""));
    assertEquals(1.0015, Runs.adjustText(text, "outliers=l1").point("B").position().z(), 1e-6);
    Result huber = Runs.adjustText(text, "outliers=huber");
    // The first and the last value are beyond the bound, on opposite sides: the others' mean
    // remains.
    assertEquals((1.001 + 1.0015 + 1.002) / 3, huber.point("B").position().z(), 1e-6);
    assertEquals(1, huber.table("reweighted").rows().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"huber", "l1"})
  void robustWeightsResistABlunderInAVector(String method) {
    VectorNetwork network = new VectorNetwork(2, 12, 1);
    Xyz clean = Runs.adjustText(network.text() + "fix P0").point("P5").position();
    network.observed()[31] += 0.5;
    assertTrue(
        Runs.adjustText(network.text() + "fix P0").point("P5").position().minus(clean).norm()
            > 0.03);
    Result result = Runs.adjustText(network.text() + "fix P0", "outliers=" + method);
    assertEquals(0, result.point("P5").position().minus(clean).norm(), 0.006);
    assertEquals("vector P3 P5", result.table("reweighted").rows().get(0).get(0));
  }

  @Test
  void checkFindsLoopsAndRepeats() {
    VectorNetwork network = new VectorNetwork(2, 12, 3);
    assertEquals("", check(network.text() + "fix P0"));
    network.observed()[31] += 0.15;
    assertHolds(check(network.text() + "fix P0"), "vector loop through", "check vector P3 P5");
    String levelling =
        "sigma = 1 mm\npoint A z = 0 m\npoint B\npoint C\npoint D\npoint E\nfix A\n"
            + "heightDifference A B : 1 m\nheightDifference B C : 1 m\nheightDifference C D : 1 m\nheightDifference A D : 3.02 m\n"
            + "heightDifference D E : 2 m\nheightDifference E D : -2.01 m\n";
    assertHolds(
        check(levelling),
        "heightDifference loop through A, B, C and D misses by 0.02000 m, or 10.0 sigmas",
        "observations of D and E disagree by 0.01000 m, or 7.1 sigmas");
    String triangle =
        "sigma = 1 arcsec\npoint A x = 0 m y = 0 m\npoint B x = 100 m y = 0 m\npoint C x = 53 m y = 80 m\nfix A, B\n";
    assertHolds(
        check(triangle + "angle A B C : 60 deg\nangle B C A : 60 deg\nangle C A B : 60.01 deg"),
        "angle observations of A, B and C disagree by 36.00 arcsec");
    String sets =
        "directions A {\nB : 0 deg\nC : 60 deg\n}\ndirections B {\nC : 0 deg\nA : 60 deg\n}\ndirections C {\nA : 0 deg\nB : 60.01 deg\n}";
    assertHolds(check(triangle + sets), "direction loop through A, B and C misses by 36.00 arcsec");
    assertEquals("", check(new PlaneNetwork(1, 5, 1, 1).text("inner")));
  }

  @Test
  void slipsOfUnitAndSignGetAHint() {
    VectorNetwork network = new VectorNetwork(2, 12, 1);
    IntStream.range(30, 33).forEach(i -> network.observed()[i] *= -1);
    Runs.assertWarns(
        Runs.adjustText(network.text() + "fix P0"),
        "vector P3 P5 would fit with the opposite sign");
    String withoutStarts = network.text().replaceAll("(point P[1-9]\\d*) .*", "$1") + "fix P0";
    Runs.assertWarns(
        Runs.adjustText(withoutStarts), "vector P3 P5 would fit with the opposite sign");
    PlaneNetwork plane = new PlaneNetwork(1, 3, 1, 1);
    Runs.assertWarns(
        Runs.adjustText(plane.text("inner").replace("2 mm", "2 m").replace("5 urad", "5 mrad")),
        "1000 times smaller than their sigmas");
    plane.distances().replaceAll(line -> line.replace(" m ", " ft "));
    Runs.assertWarns(
        Runs.adjustText(plane.text("fix P0, P8")),
        "if it were in metres, not feet; so would 39 more");
  }

  private static boolean fails(ObservationResult observation) {
    return observation.test().filter(ObservationResult.Test::failed).isPresent();
  }

  private static String check(String text) {
    Diagnostics diagnostics = new Diagnostics();
    Runs.TIEPOINT.check(
        Runs.read(List.of(Runs.write("input.tie", text))), diagnostics, Progress.NONE);
    return diagnostics.all().stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
  }

  private static void assertHolds(String messages, String... phrases) {
    Arrays.stream(phrases).forEach(phrase -> assertTrue(messages.contains(phrase), messages));
  }
}
