package org.tiepoint.tests.quality;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.compare.CommonPoints;
import org.tiepoint.compare.Comparison;
import org.tiepoint.compare.Congruence;
import org.tiepoint.compare.Epoch;
import org.tiepoint.compare.Similarity;
import org.tiepoint.compare.StoredResult;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

class CompareTest {
  private static final List<String> COLUMNS =
      List.of("dx_m", "dy_m", "dz_m", "epsilon_arcsec", "psi_arcsec", "omega_arcsec", "scale_ppm");

  @TempDir Path folder;

  private static Epoch epoch(String solution) {
    return new Epoch(
        Source.NONE,
        Printed.reilly("solutions-published", "solution", solution).stream()
            .map(
                row -> {
                  Printed sigmas =
                      "BC-D6".equals(solution)
                          ? Printed.reilly(
                                  "bcd6-coordinates-published", "station", row.text("station"))
                              .get(0)
                          : row;
                  return new Epoch.Site(
                      "main",
                      row.text("station"),
                      row.xyz(""),
                      Covariance.ofSigmas(sigmas.xyz("s").toArray()),
                      Optional.of(Printed.BC4.geodetic(row.xyz(""))));
                })
            .toList(),
        Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"BC-D2", "BC-D3", "BC-D4", "BC-D11", "BC-D13"})
  void theTransformationsOfReilly(String target) {
    Printed printed = Printed.reilly("transformations-published", "target", target).get(0);
    List<Printed> covariance =
        Printed.reilly(
            "transformation-covariances-published", "target", target, "matrix", "covariance");
    for (boolean twoStage : new boolean[] {false, true}) {
      Similarity fit =
          Comparison.of(
                  epoch("BC-D6"),
                  epoch(target),
                  new Comparison.Request(twoStage, List.of()),
                  new Diagnostics())
              .similarity()
              .orElseThrow();
      for (int i = 0; i < COLUMNS.size(); i++) {
        double tolerance =
            i < 3
                ? (twoStage ? 0.02 : 0.06)
                : i < 6 ? (twoStage ? 0.007 : 0.015) : twoStage ? 0.01 : 0.06;
        assertFalse(
            Math.abs(printed.number(COLUMNS.get(i)) - fit.terms().get(i).value()) > tolerance,
            COLUMNS.get(i));
        // The printed covariances are scaled by the variance factor.
        String name = COLUMNS.get(i).split("_")[0];
        double sigma =
            Math.sqrt(
                covariance.stream()
                    .filter(row -> row.text("row").equals(name))
                    .findFirst()
                    .orElseThrow()
                    .number(name));
        assertFalse(
            twoStage
                && Math.abs(
                        fit.terms().get(i).unit().toSi(fit.terms().get(i).sigma())
                                * Math.sqrt(fit.varianceFactor())
                                / sigma
                            - 1)
                    > 0.04,
            name);
      }
      if (!twoStage) {
        assertEquals(printed.number("variance_factor"), fit.varianceFactor(), 0.04);
        Printed.reilly("transformation-residuals-published", "target", target)
            .forEach(
                row ->
                    Printed.assertClose(
                        row.xyz("d"), fit.residuals().get(row.text("station")), 0.2));
      }
    }
  }

  /** Eight points with all distances. The second epoch's axes are turned and shifted. */
  private Path solve(String name, Random random, double turn, double moved, String datum) {
    IntFunction<Xyz> truth =
        i ->
            new Xyz(
                300 * (i % 3) + 17 * i + (i == 2 ? moved : 0),
                250 * (i / 3) - 9 * i * i + (i == 5 ? -2 * moved : 0),
                0);
    StringBuilder text = new StringBuilder(datum + "\n");
    for (int i = 0; i < 8; i++) {
      Xyz place = truth.apply(i);
      text.append(
          "point P%d  x = %s m  y = %s m\n"
              .formatted(
                  i,
                  place.x() * Math.cos(turn) - place.y() * Math.sin(turn) + 1000 * turn,
                  place.x() * Math.sin(turn) + place.y() * Math.cos(turn)));
      for (int j = 0; j < i; j++) {
        text.append(
            "horizontalDistance P%d P%d : %s m  sigma = 1 mm\n"
                .formatted(
                    i, j, place.minus(truth.apply(j)).norm() + 0.001 * random.nextGaussian()));
      }
    }
    Runs.TIEPOINT.export(Runs.adjustText(text.toString()), "json", folder.resolve(name));
    return folder.resolve(name);
  }

  private List<Printed> displacements(
      long seed, double moved, double turn, String firstDatum, String secondDatum) {
    Random random = new Random(seed);
    StoredResult first = StoredResult.read(solve("a.json", random, 0, 0, firstDatum));
    StoredResult second = StoredResult.read(solve("b.json", random, turn, moved, secondDatum));
    return Printed.rows(
        Congruence.test(
            CommonPoints.of(first.epoch(), second.epoch(), new Diagnostics()),
            first,
            second,
            0.95,
            new Diagnostics()),
        "displacements");
  }

  @Test
  void findsTheMovedPointsWhateverTheDatum() {
    List<Printed> free = displacements(1, 0.01, 0, "inner", "inner");
    List<Printed> fixed =
        displacements(1, 0.01, 0.7, "fix P2\nfix P0 in [y]", "fix P5\nfix P7 in [x]");
    assertEquals(
        List.of("P2", "P5"),
        free.stream()
            .filter(row -> "false".equals(row.text("stable")))
            .map(row -> row.text("point"))
            .toList());
    assertEquals(0.01, free.get(0).number("dx"), 3 * free.get(0).number("sx"));
    assertEquals(-0.02, free.get(1).number("dy"), 3 * free.get(1).number("sy"));
    for (int i = 0; i < free.size(); i++) {
      for (String column : List.of("dx", "dy", "sx", "sy")) {
        assertEquals(free.get(i).number(column), fixed.get(i).number(column), 2e-6);
      }
    }
    Outcome.of(
            "compare",
            folder.resolve("a.json"),
            folder.resolve("b.json"),
            "--json",
            folder.resolve("c.json"))
        .assertStatus(0)
        .assertPrinted("Displacements relative to the stable points");
  }

  @Test
  void rarelyFindsAMoveWhereThereIsNone() {
    long alarms =
        LongStream.range(0, 200)
            .filter(
                seed ->
                    "false"
                        .equals(
                            displacements(31 * seed, 0, 0, "inner", "fix P0\nfix P2 in [y]")
                                .get(0)
                                .text("stable")))
            .count();
    assertTrue(alarms >= 1 && alarms <= 19, "alarms: " + alarms);
  }

  @Test
  void aStoredResultIsTheNetworkThatItCameFrom() {
    for (String example : List.of("free-plane.tie", "levelling.tie", "kadaj2016.tie")) {
      Result original = Runs.adjust(Places.example(example));
      Runs.TIEPOINT.export(original, "json", folder.resolve("a.json"));
      Result again = Runs.adjust(folder.resolve("a.json"));
      for (PointResult point : original.points()) {
        Printed.assertClose(point.position(), again.point(point.id()).position(), 1e-7);
        assertArrayEquals(
            point.covariance().toTriangle(),
            again.point(point.id()).covariance().toTriangle(),
            1e-11);
      }
    }
    Outcome.of("compare", folder.resolve("a.json"), folder.resolve("a.json"))
        .assertStatus(0)
        .assertPrinted("equal");
    Outcome.of("compare", folder.resolve("a.json"), Places.example("levelling.tie"))
        .assertStatus(1, "levelling.tie:1: error: the JSON is malformed");
  }
}
