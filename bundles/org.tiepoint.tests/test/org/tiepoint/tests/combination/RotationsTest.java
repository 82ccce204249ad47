package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.combination.similarity.Similarity;
import org.tiepoint.geodesy.Xyz;

class RotationsTest {
  private final Random random = new Random(1);

  private Xyz draw(double size) {
    return new Xyz(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size);
  }

  @Test
  void smallAnglesTurnTheAxes() {
    Xyz r = draw(6e6);
    Xyz a = draw(1e-7);
    Xyz expected = r.plus(r.cross(a));
    assertEquals(
        0, Rotations.turn(Vector.of(a), Vector.of(r)).value().minus(expected).norm(), 1e-6);
    Vector about = Rotations.turnAbout(a.times(1 / a.norm()), Real.of(a.norm()), Vector.of(r));
    assertEquals(0, about.value().minus(expected).norm(), 1e-6);
  }

  @Test
  void derivativesAgreeWithDifferences() {
    Vector r = Vector.of(draw(1));
    Xyz a = draw(1);
    Vector turned = Rotations.turn(Vector.variables(a), r);
    assertEquals(0, Rotations.turnBack(Vector.of(a), turned).minus(r).value().norm(), 1e-14);
    for (int j = 0; j < 3; j++) {
      Xyz step = Xyz.AXES.get(j).times(1e-6);
      Xyz slope =
          Rotations.turn(Vector.of(a.plus(step)), r)
              .minus(Rotations.turn(Vector.of(a.minus(step)), r))
              .value()
              .times(5e5);
      for (int i = 0; i < 3; i++) {
        assertEquals(slope.get(i), turned.components().get(i).derivative(j), 1e-8);
      }
    }
  }

  @Test
  void startValuesFitAnyRotation() {
    for (int trial = 0; trial < 200; trial++) {
      Xyz angles = trial == 0 ? new Xyz(0.3, Math.PI / 2, 1) : draw(2);
      Similarity truth = new Similarity(draw(1e6), angles, 0.3048, 0);
      List<Xyz> from = Stream.generate(() -> draw(100)).limit(2 + trial % 4).toList();
      List<Xyz> to = from.stream().map(truth::apply).toList();
      assertEquals(0, Similarity.fit(from, to).misfit(), 1e-6);
    }
  }
}
