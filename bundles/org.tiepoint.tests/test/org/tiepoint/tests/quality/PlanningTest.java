package org.tiepoint.tests.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Runs;
import org.tiepoint.tests.core.PlaneNetwork;
import org.tiepoint.tests.core.VectorNetwork;

/**
 * A plan has the precision of the measured network, and simulated values have the planned noise.
 */
class PlanningTest {
  private static String unmeasured(String text) {
    return text.replaceAll(": \\S+ (m|rad)", ": ?");
  }

  @Test
  void aPlanHasThePrecisionOfTheMeasuredNetwork() {
    String text = new PlaneNetwork(1, 3, 1, 1).text("inner");
    Result measured = Runs.adjustText(text);
    Result plan = Runs.adjustText(unmeasured(text));
    assertTrue(plan.statistics().globalTest().isEmpty());
    assertTrue(plan.conventions().containsKey("plan"));
    assertEquals(measured.statistics().degreesOfFreedom(), plan.statistics().degreesOfFreedom());
    assertEquals(
        measured.point("P8").covariance().sigma(0), plan.point("P8").covariance().sigma(0), 1e-7);
    for (int i = 0; i < plan.observations().size(); i++) {
      ObservationResult.Component expected = measured.observations().get(i).components().get(0);
      assertEquals(
          expected.detectable(),
          plan.observations().get(i).components().get(0).detectable(),
          1e-3 * expected.sigma());
    }
  }

  @Test
  void simulatedValuesHaveTheStatedCovariance() {
    String text = new VectorNetwork(3, 40, 3).text().replaceAll(": .* m\n", ": ?\n") + "fix P0";
    Path file = Runs.write("plan.tie", text);
    double sum = 0;
    for (int seed = 0; seed < 10; seed++) {
      sum += Runs.adjust(simulated(file, seed)).statistics().vtpv();
    }
    double freedom = 10 * (360 - 117);
    assertEquals(freedom, sum, 3 * Math.sqrt(2 * freedom));
    assertEquals(
        Runs.adjust(simulated(file, 4)).statistics().vtpv(),
        Runs.adjust(simulated(file, 4)).statistics().vtpv());
  }

  @Test
  void aPlanNeedsCoordinates() {
    String text =
        unmeasured(new PlaneNetwork(1, 3, 1, 1).text("inner"))
            .replaceFirst("point P4 .*", "point P4");
    Runs.assertRefused(
        () -> Runs.adjustText(text), "no start coordinates can be computed for point P4");
  }

  private static Project simulated(Path file, long seed) {
    Project project = Runs.read(List.of(file));
    Runs.TIEPOINT.simulate(project, seed, new Diagnostics(), Progress.NONE);
    return project;
  }
}
