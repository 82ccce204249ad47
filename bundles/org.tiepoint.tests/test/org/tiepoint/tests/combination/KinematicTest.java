package org.tiepoint.tests.combination;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Frame;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/** Eight stations round the world, each with a velocity of its own. */
class KinematicTest {
  private static final int COUNT = 8;
  private static final List<Xyz> PLACES =
      IntStream.range(0, COUNT).mapToObj(i -> Scene.at(-60 + 17 * i, 131 * i, 100)).toList();
  private static final List<Xyz> SPEEDS =
      IntStream.range(0, COUNT).mapToObj(i -> Scene.noise(new Random(1000L * i), 0.03)).toList();

  /** The positions of 2010 carried to an epoch, in a frame. Velocities are the change in a year. */
  private static String network(
      String name,
      double epoch,
      DoubleFunction<UnaryOperator<Xyz>> frame,
      boolean velocities,
      Random random) {
    StringBuilder text = new StringBuilder("network " + name + " {\nepoch = " + epoch + "\n");
    for (int i = 0; i < COUNT; i++) {
      int point = i;
      DoubleFunction<Xyz> at =
          time ->
              frame.apply(time).apply(PLACES.get(point).plus(SPEEDS.get(point).times(time - 2010)));
      text.append(
          "point P%d\ncoordinates P%1$d : %s m  sigma = 2 mm\n"
              .formatted(i, cells(at.apply(epoch).plus(Scene.noise(random, 0.002)))));
      if (velocities) {
        text.append(
            "velocity P%d : %s m/yr  sigma = 0.3 mm/yr\n"
                .formatted(
                    i,
                    cells(
                        at.apply(epoch + 1)
                            .minus(at.apply(epoch))
                            .plus(Scene.noise(random, 3e-4)))));
      }
    }
    return text + "}\n";
  }

  private static String cells(Xyz vector) {
    return vector.x() + " " + vector.y() + " " + vector.z();
  }

  private static DoubleFunction<UnaryOperator<Xyz>> into(String frame) {
    return epoch ->
        Frame.named("ITRF2020").orElseThrow().into(Frame.named(frame).orElseThrow(), epoch);
  }

  /**
   * The truth is EPSG's operation 9998, inverted; from one source with velocities, or from two
   * without.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsFourteenParametersAcrossEpochs(boolean velocities) {
    Map<String, Double> truth =
        Map.of(
            "tx", -0.0658, "tz", -0.0713, "rx", 0.00336, "scale", 0.00447, "dtx", -2.8, "dtz", -2.3,
            "dry", 0.19, "drz", -0.07, "dscale", 0.12);
    Random random = new Random(14);
    Scatter scatter = new Scatter();
    for (int trial = 0; trial < Scatter.TRIALS; trial++) {
      scatter.add(
          Runs.adjustText(
              network("a", 2021, into("ITRF2020"), velocities, random)
                  + network("b", 2000, into("ITRF93"), true, random)
                  + (velocities
                      ? "combine a"
                      : network("c", 2008, into("ITRF2020"), false, random) + "combine a, c")
                  + " -> b using helmert-14 { referenceEpoch = 2015 }\n",
              "stationTests=false"),
          truth);
    }
    scatter.check();
  }

  @Test
  void stacksSolutionsInAnyFramesOntoTheReference() {
    StringBuilder reference = new StringBuilder("network all {\nepoch = 2010\n");
    IntStream.range(0, COUNT)
        .forEach(
            i ->
                reference.append(
                    "point P%d  x = %s m  y = %s m  z = %s m  referenceVelocity = %s m/yr\n"
                        .formatted(
                            i,
                            PLACES.get(i).x(),
                            PLACES.get(i).y(),
                            PLACES.get(i).z(),
                            Arrays.toString(SPEEDS.get(i).toArray()))));
    Random random = new Random(15);
    Scatter scatter = new Scatter();
    for (int trial = 0; trial < Scatter.TRIALS; trial++) {
      Result result =
          Runs.adjustText(
              reference
                  + "}\n"
                  + network("a", 2004, into("GDA94"), false, random)
                  + network("b", 2011, into("ETRF2000"), false, random)
                  + network("c", 2019, into("ITRF93"), trial % 2 == 0, random)
                  + "combine a, b, c -> all using stack { datumPoints = [P0, P1, P2, P3, P4, P5] }\n",
              "stationTests=" + (trial == 0));
      scatter.add(result, result.point("all", "P7"), PLACES.get(7));
      scatter.add(
          result,
          Map.of("vx.all.P7", 1000 * SPEEDS.get(7).x(), "vz.all.P1", 1000 * SPEEDS.get(1).z()));
    }
    scatter.check();
  }
}
