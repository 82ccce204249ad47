package org.tiepoint.tests.start;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tiepoint.geodesy.Xyz;

/** Whole networks: errors must not build up, and no point may land on its mirror image. */
class StartNetworksTest {
  private static final int SIDE = Integer.getInteger("side", 40);

  /** A jittered grid, known at its corners, in which each point observes its eight neighbours. */
  private static Field grid(Field field, double spacing, BiConsumer<String, String[]> observe) {
    Random random = new Random(3);
    for (int i = 0; i < SIDE * SIDE; i++) {
      field.point(
          "P" + i,
          spacing * (i / SIDE + 0.5 * random.nextDouble()),
          spacing * (i % SIDE + 0.5 * random.nextDouble()));
    }
    field
        .noise(1e-5)
        .given("P0", "P" + (SIDE - 1), "P" + SIDE * (SIDE - 1), "P" + (SIDE * SIDE - 1));
    for (int i = 0; i < SIDE * SIDE; i++) {
      List<String> around = new ArrayList<>();
      for (int k = 0; k < 9; k++) {
        int row = i / SIDE + k / 3 - 1;
        int column = i % SIDE + k % 3 - 1;
        if (k != 4 && Math.min(row, column) >= 0 && Math.max(row, column) < SIDE) {
          around.add("P" + (row * SIDE + column));
        }
      }
      observe.accept("P" + i, around.toArray(String[]::new));
    }
    return field;
  }

  @Test
  void directionsAndDistances() {
    Field field = Field.local();
    grid(field, 100, (at, around) -> field.round(at, around).distances(at, around)).assertPlan(1);
  }

  @Test
  void directionsAndDistancesWithBlunders() {
    Field field = Field.local();
    Random random = new Random(5);
    grid(
            field,
            100,
            (at, around) ->
                field
                    .blunder(random.nextInt(20) == 0 ? 1 : 0)
                    .round(at, around)
                    .blunder(random.nextInt(20) == 0 ? 0.5 : 0)
                    .distances(at, around))
        .assertPlan(1);
  }

  @Test
  void triangulationOnTheEllipsoid() {
    Field field = Field.everywhere().get(2);
    grid(field, 5000, field::round).assertPlan(100);
  }

  @Test
  void trilateration() {
    Field field = Field.local();
    grid(field, 100, field::distances).assertPlan(1);
  }

  @Test
  void randomNetworksAreRightOrUnplaced() {
    int placed = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Field field = Field.local().noise(1e-5);
      for (int i = 0; i < 9; i++) {
        field.point("P" + i, 1000 * random.nextDouble(), 1000 * random.nextDouble());
      }
      field.given("P0", "P1", "P2");
      for (int i = 0; i < 9; i++) {
        int at = i;
        Function<Integer, String[]> some =
            odds ->
                IntStream.range(0, 9)
                    .filter(k -> k != at && random.nextInt(odds) == 0)
                    .mapToObj(k -> "P" + k)
                    .toArray(String[]::new);
        field.round("P" + i, some.apply(3 + seed % 7)).distances("P" + i, some.apply(4 + seed % 5));
      }
      for (int i = 3; i < 9; i++) {
        Xyz error = field.found("P" + i).minus(field.truth("P" + i));
        double off = Math.hypot(error.x(), error.y());
        // A part without a known point lies about the origin, far from the site.
        assertFalse(off > 10 && off < 1e6, "seed " + seed + ", P" + i + ": " + error);
        placed += Double.isNaN(error.x()) ? 0 : 1;
      }
    }
    assertTrue(placed > 1500, placed + " of 2400 were placed");
  }
}
