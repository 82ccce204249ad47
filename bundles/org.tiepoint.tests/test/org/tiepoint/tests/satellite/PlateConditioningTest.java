package org.tiepoint.tests.satellite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.observations.satellite.Spectrum;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Printed;
import org.tiepoint.tests.Runs;

/** Plates whose covariances are nearly singular, singular or indefinite. */
class PlateConditioningTest {
  private static final double SIGMA = 0.3 * Plate.ARCSEC;

  private final Map<String, Xyz> truth = new LinkedHashMap<>();

  /** Seven images from six coefficients leave two small eigenvalues; or all of them fall evenly. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theDefaultIsAccurateAtAConditionNumberOfTenBillion(boolean polynomial) {
    List<Plate> plates =
        simulate(polynomial ? i -> i < 12 ? 1 : 1e-10 : i -> Math.pow(1e-10, i / 13.0), polynomial);
    PreciseSolution reference = new PreciseSolution(plates, truth, Set.of("2", "3"));
    for (String form : List.of("observation", "condition", "coplanarity")) {
      Result result = adjust(plates, "eventForm=" + form);
      assertEquals(
          1e10, Printed.rows(result.tables(), "plates").get(0).number("conditionNumber"), 1e7);
      assertEquals(reference.vtpv(), result.statistics().vtpv(), 1e-3, form);
      PointResult point = result.point("38");
      for (int axis = 0; axis < 3; axis++) {
        double sigma = reference.sigma("38", axis);
        assertEquals(
            reference.position("38").get(axis), point.position().get(axis), 1e-3 * sigma, form);
        assertEquals(1, point.covariance().sigma(axis) / sigma, 1e-5, form);
      }
    }
  }

  /** No outside figure exists for the reduced system, so the unreduced one is its check. */
  @Test
  void eliminatingTheSatellitesChangesNothing() {
    List<Plate> plates = simulate(i -> 1 / (1.0 + i), false);
    PreciseSolution unreduced = new PreciseSolution(plates, truth, Set.of("2", "3"));
    Printed.assertClose(unreduced.position("38"), adjust(plates).point("38").position(), 1e-6);
  }

  @Test
  void aSingularPlateIsRefusedAndEveryRemedyMendsIt() {
    List<Plate> plates = simulate(i -> i < 12 ? 1 : 0, true);
    Runs.assertRefused(
        () -> adjust(plates), "plate of station 38 in event 1 is singular", "plateRemedy");
    for (String remedy : List.of("thin", "truncate", "uncorrelated")) {
      Result result = adjust(plates, "plateRemedy=" + remedy);
      PointResult point = result.point("38");
      for (int axis = 0; axis < 3; axis++) {
        assertEquals(
            truth.get("38").get(axis),
            point.position().get(axis),
            3 * point.covariance().sigma(axis));
      }
      assertEquals(
          "truncate".equals(remedy) ? 1e6 : 5,
          Printed.rows(result.tables(), "plates").get(0).number("conditionAfter"),
          4);
    }
  }

  @Test
  void truncationRaisesOnlyTheEigenvaluesBelowTheCut() {
    IntToDoubleFunction spectrum = i -> Math.pow(1e-10, i / 13.0);
    List<Plate> plates = simulate(spectrum, false);
    List<Plate> cut = simulate(i -> Math.max(1e-4, spectrum.applyAsDouble(i)), false);
    Result expected =
        adjust(
            IntStream.range(0, plates.size())
                .mapToObj(i -> plates.get(i).with(cut.get(i).covariance()))
                .toList());
    Result found = adjust(plates, "plateRemedy=truncate", "conditionLimit=1e4");
    assertEquals(expected.statistics().vtpv(), found.statistics().vtpv(), 1e-6);
    Printed.assertClose(expected.point("38").position(), found.point("38").position(), 1e-6);
  }

  @Test
  void aLimitSparesTheSoundPlates() {
    Result result =
        Runs.adjust(
            Places.example("reilly1973-synthetic.tie"), "plateRemedy=thin", "conditionLimit=100");
    assertEquals(
        2,
        Printed.rows(result.tables(), "plates").stream()
            .filter(row -> "thin".equals(row.text("remedy")))
            .count());
    // Both are plates of events with three stations, so the other two keep their even images.
    assertEquals(2 * 3, result.observations().stream().filter(each -> !each.used()).count());
    assertEquals(315 - 2 * 3 * 2, result.statistics().degreesOfFreedom());
  }

  @Test
  void thePrintedMatricesHaveTheirEigenvalueRatiosOrAreRefusedByName() {
    int refused = 0;
    for (Printed row : Printed.reilly("plate-conditioning-recomputed")) {
      Covariance printed = Plate.correlations(row.text("source"), row.text("station"));
      assertEquals(row.number("ratio_all"), new Spectrum(printed).conditionNumber(), 0.001);
      assertEquals(
          row.number("ratio_1357"),
          new Spectrum(printed.select(0, 1, 4, 5, 8, 9, 12, 13)).conditionNumber(),
          0.001);
      if (row.text("ratio_all").isEmpty()) {
        refused++;
        Runs.assertRefused(
            () -> adjust(withFirst(printed)),
            "input.tie:6: error: the covariance of the plate of station 2 in event 0 is indefinite");
      }
    }
    assertEquals(7, refused);
  }

  @Test
  void aRemedyDoesNotHideAnIndefiniteMatrix() {
    List<Plate> plates = withFirst(Plate.correlations("Table 3.3", "23"));
    Runs.assertRefused(
        () -> adjust(plates, "plateRemedy=truncate"), "indefinite", "does not mend it");
    for (Result result :
        List.of(
            adjust(plates, "plateRemedy=thin"),
            adjust(plates, "plateRemedy=truncate", "conditionLimit=100"))) {
      assertEquals(1, result.warnings().size());
      assertTrue(result.warnings().get(0).message().contains("station 2 in event 0 is indefinite"));
    }
  }

  private List<Plate> withFirst(Covariance correlations) {
    List<Plate> plates = simulate(i -> 1, false);
    plates.set(
        0, plates.get(0).with(Covariance.of(14, (i, j) -> correlations.get(i, j) * SIGMA * SIGMA)));
    return plates;
  }

  private static Result adjust(List<Plate> plates, String... settings) {
    return Runs.adjustText(Plate.network(plates) + "fix 2, 3", settings);
  }

  /** Two events of three stations. The noise follows the covariance, which has this spectrum. */
  private List<Plate> simulate(IntToDoubleFunction eigenvalues, boolean polynomial) {
    Map<String, Xyz> start = Printed.positions(Printed.reilly("approx-cartesian-published"));
    truth.putAll(
        Map.of(
            "2",
            start.get("2"),
            "3",
            start.get("3"),
            "38",
            start.get("38").plus(new Xyz(20, -15, 10))));
    Random random = new Random(1973);
    List<Plate> plates = new ArrayList<>();
    for (int event = 0; event < 2; event++) {
      for (int image = 0; image < 7; image++) {
        Xyz step = event == 0 ? new Xyz(1.5e5, 2e4, 3e4) : new Xyz(0, 9e4, 1.2e5);
        truth.put(
            event + "/" + image,
            new Xyz(-3e6 + 2e6 * event, -8.3e6, 5.6e6).plus(step.times(image)));
      }
      for (String station : List.of("2", "3", "38")) {
        RealMatrix root =
            eigenvectors(random, polynomial)
                .multiply(
                    MatrixUtils.createRealDiagonalMatrix(
                        IntStream.range(0, 14)
                            .mapToDouble(i -> SIGMA * Math.sqrt(eigenvalues.applyAsDouble(i)))
                            .toArray()));
        double[] angles =
            root.operate(DoubleStream.generate(random::nextGaussian).limit(14).toArray());
        for (int i = 0; i < angles.length; i++) {
          angles[i] +=
              Plate.direction(truth.get(event + "/" + i / 2).minus(truth.get(station)))[i % 2];
        }
        plates.add(
            new Plate(
                "" + event,
                station,
                angles,
                Covariance.of(14, root.multiplyTransposed(root)::getEntry)));
      }
    }
    return plates;
  }

  /** Orthonormal polynomials of rising degree in each angle, or random directions. */
  private static RealMatrix eigenvectors(Random random, boolean polynomial) {
    double[][] columns = new double[14][14];
    for (int i = 0; i < 14; i++) {
      for (int j = 0; j < 14; j++) {
        double power = i % 2 == j % 2 ? Math.pow(i / 2 - 3, j / 2) : 0;
        columns[i][j] = polynomial ? power : random.nextGaussian();
      }
    }
    return new QRDecomposition(MatrixUtils.createRealMatrix(columns)).getQ();
  }
}
