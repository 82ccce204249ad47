package org.tiepoint.tests.satellite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** The world network at its real size. */
class Bc4SimulationTest {
  @Test
  void theTruthLiesWithinTheSigmas(@TempDir Path folder) throws IOException {
    Bc4Simulation simulation = new Bc4Simulation(Places.example("reilly1973-stations.csv"), 1973);
    Result result = Runs.adjust(simulation.write(folder, Bc4Simulation.REAL_SIZE));
    assertEquals(49, result.points().size());
    assertEquals(List.of(), result.warnings());
    Statistics statistics = result.statistics();
    assertEquals(3, statistics.datumDefect());
    assertEquals(
        1, statistics.varianceFactor(), 3 * Math.sqrt(2.0 / statistics.degreesOfFreedom()));
    double squares = 0;
    for (PointResult point : result.points()) {
      for (int axis = 0; axis < 3; axis++) {
        double error =
            (point.position().get(axis) - simulation.truth(point.id())[axis])
                / point.covariance().sigma(axis);
        assertEquals(0, error, 4, point.id());
        squares += error * error;
      }
    }
    // The errors are strongly correlated, so their mean square scatters widely about one.
    assertEquals(1, Math.sqrt(squares / (3 * 49)), 0.5);
  }
}
