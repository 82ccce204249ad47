package org.tiepoint.tests.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.result.ErrorEllipse;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Runs;
import org.tiepoint.tests.core.VectorNetwork;

/** Seeded simulations of what the tests and the error regions promise. */
class OutlierTestsTest {
  private final VectorNetwork network = new VectorNetwork(11, 8, 3);

  @Test
  void falseAlarmsHaveTheStatedRate() {
    Project project = read("significance=0.05");
    Rate baarda = new Rate();
    Rate pope = new Rate();
    Rate wholeBaarda = new Rate();
    Rate wholePope = new Rate();
    Rate global = new Rate();
    for (int run = 0; run < 600; run++) {
      network.remeasure();
      Result result = Runs.adjust(network.measured(project));
      Statistics statistics = result.statistics();
      global.count(!statistics.globalTest().orElseThrow().passed());
      // Observations far apart in the ring, so that the trials are all but independent.
      for (int i = run % 3; i < 24; i += 6) {
        ObservationResult observation = result.observations().get(i);
        ObservationResult.Component value = observation.components().get(run / 3 % 3);
        baarda.count(Math.abs(value.baarda()) > statistics.levels().baardaBound());
        pope.count(Math.abs(statistics.pope(value)) > statistics.levels().popeBound());
        ObservationResult.Test test = observation.test().orElseThrow();
        wholeBaarda.count(test.failed());
        wholePope.count(test.pope() > test.popeBound());
      }
    }
    Stream.of(baarda, pope, wholeBaarda, wholePope, global).forEach(rate -> rate.assertNear(0.05));
  }

  @Test
  void aBlunderOfTheDetectableSizeIsFoundWithTheStatedPower() {
    Project project = read();
    Result plan = Runs.adjust(project);
    Rate found = new Rate();
    for (int run = 0; run < 600; run++) {
      int row = run % network.observed().length;
      network.remeasure();
      network.observed()[row] +=
          plan.observations().get(row / 3).components().get(row % 3).detectable();
      Result result = Runs.adjust(network.measured(project));
      found.count(
          Math.abs(result.observations().get(row / 3).components().get(row % 3).baarda())
              > result.statistics().levels().baardaBound());
    }
    found.assertNear(0.8);
  }

  @Test
  void errorRegionsCoverTheTruth() {
    Project project = read();
    Rate ellipses = new Rate();
    Rate ellipsoids = new Rate();
    for (int run = 0; run < 1000; run++) {
      network.remeasure();
      Result result = Runs.adjust(network.measured(project));
      int index = 1 + run % 7;
      PointResult point = result.point("P" + index);
      Xyz error =
          point
              .position()
              .minus(result.point("P0").position())
              .minus(network.truth(index).minus(network.truth(0)));
      Xyz local =
          Xyz.of(
              point.geodetic().orElseThrow().horizon().stream().mapToDouble(error::dot).toArray());
      ErrorEllipse ellipse = result.statistics().levels().ellipse(point);
      double along =
          local.x() * Math.cos(ellipse.azimuth()) + local.y() * Math.sin(ellipse.azimuth());
      double across =
          local.y() * Math.cos(ellipse.azimuth()) - local.x() * Math.sin(ellipse.azimuth());
      ellipses.count(Math.hypot(along / ellipse.major(), across / ellipse.minor()) < 1);
      ellipsoids.count(
          result.statistics().levels().ellipsoid(point).semiAxes().stream()
                  .mapToDouble(axis -> Math.pow(axis.dot(local) / axis.dot(axis), 2))
                  .sum()
              < 1);
    }
    ellipses.assertNear(0.95);
    ellipsoids.assertNear(0.95);
  }

  private Project read(String... settings) {
    return Runs.read(List.of(Runs.write("ring.tie", network.text() + "fix P0")), settings);
  }

  private static final class Rate {
    private int trials;
    private int hits;

    void count(boolean hit) {
      trials++;
      hits += hit ? 1 : 0;
    }

    /** Within three sigmas of the binomial distribution. */
    void assertNear(double expected) {
      assertEquals(
          expected, (double) hits / trials, 3 * Math.sqrt(expected * (1 - expected) / trials));
    }
  }
}
