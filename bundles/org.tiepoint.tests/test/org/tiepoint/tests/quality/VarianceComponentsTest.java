package org.tiepoint.tests.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;
import org.tiepoint.tests.core.PlaneNetwork;
import org.tiepoint.tests.core.VectorNetwork;

/** Planted factors are recovered, and scatter as their sigmas say. */
class VarianceComponentsTest {
  @Test
  void byType() {
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (int seed = 0; seed < 40; seed++) {
      Result result =
          Runs.adjustText(
              new PlaneNetwork(seed, 4, 3, 0.5).text("inner"), "varianceComponents=type");
      assertEquals(1, result.statistics().varianceFactor(), 1e-3);
      for (List<Object> row : result.table("varianceComponents").rows()) {
        double planted = "direction".equals(row.get(0)) ? 9 : 0.25;
        double error =
            ((double) row.get(1) / planted - 1) / ((double) row.get(2) / (double) row.get(1));
        errors.accept(error);
        squares.accept(error * error);
      }
    }
    assertEquals(0, errors.getAverage(), 3 / Math.sqrt(80));
    assertEquals(1, Math.sqrt(squares.getAverage()), 3 / Math.sqrt(160));
  }

  @Test
  void horizontalAndVerticalApart() {
    VectorNetwork network = new VectorNetwork(5, 120, 1);
    Random random = new Random(8);
    StringBuilder text =
        new StringBuilder(
            network.text().substring(0, network.text().indexOf("group")) + "fix P0\n");
    for (int i = 0; i < 360; i++) {
      int from = i / 3;
      int to = (from + i % 3 + 1) % 120;
      List<Xyz> axes = Ellipsoid.GRS80.geodetic(network.truth(from)).horizon();
      Xyz vector = network.truth(to).minus(network.truth(from));
      for (int axis = 0; axis < 3; axis++) {
        vector =
            vector.plus(axes.get(axis).times(random.nextGaussian() * (axis < 2 ? 0.002 : 0.012)));
      }
      text.append(
          "vector P%d P%d : %s %s %s m sigma = 4 mm\n"
              .formatted(from, to, vector.x(), vector.y(), vector.z()));
    }
    List<List<Object>> rows =
        Runs.adjustText(text.toString(), "varianceComponents=vertical")
            .table("varianceComponents")
            .rows();
    assertEquals(List.of("horizontal", "vertical"), rows.stream().map(row -> row.get(0)).toList());
    assertEquals(0.25, (double) rows.get(0).get(1), 3 * (double) rows.get(0).get(2));
    assertEquals(9, (double) rows.get(1).get(1), 3 * (double) rows.get(1).get(2));
    // The two classes are independent here, so each has the sigma of a plain variance estimate.
    assertEquals(
        Math.sqrt(2.0 / 241), (double) rows.get(1).get(2) / (double) rows.get(1).get(1), 1e-3);
  }

  @Test
  void oneClassGetsTheVarianceFactor() {
    VectorNetwork network = new VectorNetwork(5, 10, 3);
    Result result = Runs.adjustText(network.text() + "fix P0", "varianceComponents=network");
    assertEquals(
        network.solve(0).vtpv() / 63,
        (double) result.table("varianceComponents").rows().get(0).get(1),
        1e-5);
  }

  @Test
  void aClassWithNoRedundancyIsNamed() {
    String spur = "point Z\ngroup spur {\nvector P0 Z : 1 2 3 m sigma = 1 mm\n}\nfix P0";
    Runs.assertWarns(
        Runs.adjustText(new VectorNetwork(5, 10, 15).text() + spur, "varianceComponents=group"),
        "do not determine the variance of 'group spur'");
  }
}
