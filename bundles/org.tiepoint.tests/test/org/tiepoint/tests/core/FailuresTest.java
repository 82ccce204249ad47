package org.tiepoint.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.tests.Runs;

/** Each way in which a network can be wrong has a message that names the place and the cause. */
class FailuresTest {
  private static final String SQUARE =
      """
      point A  x = 0 m    y = 0 m
      point B  x = 100 m  y = 0 m
      point C  x = 100 m  y = 100 m
      point D  x = 0 m    y = 100 m
      sigma = [2 mm, 3 cc]
      horizontalDistance A B : 100.001 m
      horizontalDistance B C : 100.000 m
      horizontalDistance C D : 99.998 m
      horizontalDistance D A : 100.000 m
      horizontalDistance A C : 141.421 m
      horizontalDistance B D : 141.424 m
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          //|:1: error: network main has no datum: nothing determines 2 translations and 1 rotation of points A, B, C and D
          fix A|the datum of network main is incomplete: nothing determines 1 rotation
          inner over [A]|the datum of network main is incomplete
          fix A, B;point E x = 100 m y = 170 m;horizontalDistance C E : 70 m|:13: error: the observations do not determine point E along azimuth 0°
          inner;point E x = 170 m y = 100 m;horizontalDistance C E : 70 m|do not determine point E along azimuth 90°
          inner;point F x = 500 m y = 0 m;point G x = 600 m y = 0 m;horizontalDistance F G : 100 m|:13: error: points F and G are not connected
          fix A, B;point E;horizontalDistance C E : 70 m|:13: error: no start coordinates can be computed for point E
          fix A, B;point E x = 0 m y = 0 m;horizontalDistance A E : 70 m|A and E have the same horizontal position
          fix A, B;point A x = 1 m y = 0 m|:13: error: point A is already declared at
          fix A, B;horizontalDistance A b : 100 m|:13: error: unknown point 'b' in network main; did you mean 'B'?
          fix A, B;horizontalDistance A A : 100 m|names point A twice
          fix A, B;horizontalDistance A B : 100 m sigma = 0 mm|:13: error: a sigma of horizontalDistance A B is zero
          fix A, B;horizontalDistance A B : 100 m sigma = 3 cc|does not suit horizontalDistance, which needs a length
          fix A, B;horizontalDistance A B : 100 m sigma = 2|with its unit
          fix A, B;horizontalDistance A B : 100 m sigm = 2 mm|unknown option 'sigm'; did you mean 'sigma'?
          fix A, B;group {;horizontalDistance A C : 141 m;horizontalDistance A D : 100 m;covariance = [1, 2, 2, 1] mm2;}|points A, C and D is indefinite
          fix A, B;horizontalDistance A B : 100.1 m sigma = 0 mm singular = true|horizontalDistance A B cannot be met exactly
          fix A, B in [z]|point A has no given z
          fix A, B;hold = [scale]|unknown parameter 'scale'
          fix A, B;ellipsoid = GRS81|did you mean 'GRS80'?
          fix A, B;solver = fast|unknown solver 'fast'
          fix A, B;significance = 5|it must lie between
          fix A, B;derive = [direction A B]|direction A B cannot be derived
          fix A, B;derive = [distance A B]|needs a coordinate that point A does not have
          """)
  void isRefused(String lines, String message) {
    Runs.assertRefused(() -> Runs.adjustText(SQUARE + lines.replace(';', '\n')), message);
  }

  @Test
  void allFaultsComeInOneRun() {
    String faults =
        "horizontalDistance A X : 1 m\nfix Y\npoint B x = 0 m y = 1 m\ntolerence = 1 mm\nweight A sigma = 0 m";
    Runs.assertRefused(
        () -> Runs.adjustText(SQUARE + faults), ":12: ", ":13: ", ":14: ", ":15: ", ":16: ");
  }

  @Test
  void aPointWithNoObservationIsNamed() {
    Result result = Runs.adjustText(SQUARE + "fix A, B\npoint E x = 1 m y = 2 m");
    Runs.assertWarns(result, ":13: warning: no observation reaches point E");
    assertEquals(4, result.points().size());
  }

  @Test
  void aHeightThatHardlyAnythingSeesIsNamed() {
    String text =
        SQUARE.replace(" m\npoint", " m z = 0 m\npoint")
            + "fix A, B\nfix C in [z]\npoint E x = 50 m y = 50 m z = 0.02 m\n"
            + Stream.of("A", "B", "C")
                .map(name -> "distance E " + name + " : ?\n")
                .collect(Collectors.joining());
    Runs.assertWarns(Runs.adjustText(text), "hardly determine point E");
  }

  @Test
  void anOscillationIsDamped() {
    // Two circles that do not meet: full steps throw E from side to side of the line A B.
    String text =
        SQUARE
            + "fix A, B, C, D\npoint E x = 50 m y = 20 m\nhorizontalDistance A E : 45 m\nhorizontalDistance B E : 45 m\n"
            + "horizontalDistance C E : 111.8 m sigma = 6 mm";
    Result result = Runs.adjustText(text, "maxIterations=60");
    DoubleBinaryOperator cost =
        (x, y) ->
            Math.pow((Math.hypot(x, y) - 45) / 2, 2)
                + Math.pow((Math.hypot(x - 100, y) - 45) / 2, 2)
                + Math.pow((Math.hypot(x - 100, y - 100) - 111.8) / 6, 2);
    Xyz at = result.point("E").position();
    for (double angle = 0; angle < 6; angle++) {
      assertTrue(
          cost.applyAsDouble(at.x(), at.y())
              < cost.applyAsDouble(
                  at.x() + 1e-3 * Math.cos(angle), at.y() + 1e-3 * Math.sin(angle)));
    }
  }

  @Test
  void divergenceNamesThePointAndTheWorstObservation() {
    String text =
        SQUARE
            + "fix A, B\npoint E x = 50 m y = 20 m\nhorizontalDistance A E : 45 m\nhorizontalDistance B E : 30 m";
    Runs.assertRefused(
        () -> Runs.adjustText(text),
        ":15: error: the iteration does not converge",
        "moves point E",
        "horizontalDistance B E");
  }
}
