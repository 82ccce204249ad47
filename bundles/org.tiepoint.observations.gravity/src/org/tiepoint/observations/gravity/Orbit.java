package org.tiepoint.observations.gravity;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.tiepoint.geodesy.Xyz;

/**
 * The equations of motion in the earth's rotating axes, with their variational equations.
 *
 * <p>The integrated vector is six numbers, position and velocity, and then their derivatives by
 * each of the six at the start and by each estimated coefficient.
 */
final class Orbit implements OrdinaryDifferentialEquation {
  static final int STATE = 6;

  /** In metres, for one step. */
  private static final double TOLERANCE = 1e-7;

  /** In seconds. Between steps of this length, the interpolation errs by under a micrometre. */
  private static final double LONGEST_STEP = 120;

  private final Harmonics harmonics;
  private final Potential potential;
  private final int columns;

  Orbit(Harmonics harmonics, Potential potential, int estimated) {
    this.harmonics = harmonics;
    this.potential = potential;
    columns = 1 + STATE + estimated;
  }

  /** The vector at each of some times, which may lie before the start. */
  Map<Double, double[]> follow(double[] start, NavigableSet<Double> times) {
    double[] initial = Arrays.copyOf(start, getDimension());
    IntStream.range(0, STATE).forEach(i -> initial[STATE * (1 + i) + i] = 1);
    // The steps follow the orbit alone; the root mean square over all the numbers is what is
    // tested.
    double tolerance = TOLERANCE / Math.sqrt(columns);
    double[] absolute =
        IntStream.range(0, initial.length)
            .mapToDouble(i -> i < 3 ? tolerance : i < STATE ? tolerance / 1000 : Double.MAX_VALUE)
            .toArray();
    Map<Double, double[]> found = new HashMap<>(Map.of(0.0, initial));
    for (NavigableSet<Double> side :
        List.of(times.tailSet(0.0, false), times.headSet(0.0, false).descendingSet())) {
      Deque<Double> waiting = new ArrayDeque<>(side);
      DormandPrince853Integrator integrator =
          new DormandPrince853Integrator(1e-3, LONGEST_STEP, absolute, new double[initial.length]);
      integrator.addStepHandler(
          step -> {
            while (!waiting.isEmpty()
                && Math.abs(waiting.peek()) <= Math.abs(step.getCurrentState().getTime())) {
              found.put(
                  waiting.peek(), step.getInterpolatedState(waiting.remove()).getPrimaryState());
            }
          });
      if (!side.isEmpty()) {
        integrator.integrate(
            this, new ODEState(0, initial), side.last() + Math.signum(side.last()));
      }
    }
    return found;
  }

  @Override
  public int getDimension() {
    return STATE * columns;
  }

  @Override
  public double[] computeDerivatives(double time, double[] y) {
    double radius = potential.radius();
    double scale = potential.gm() / radius / radius;
    double[] values = harmonics.at(Xyz.of(y).times(1 / radius));
    double[] rates = new double[y.length];
    for (int axis = 0; axis < 3; axis++) {
      double[] slopes = harmonics.derivative(axis, values);
      double[] gradient =
          IntStream.range(0, 3)
              .mapToDouble(other -> sum(harmonics.derivative(other, slopes)) * scale / radius)
              .toArray();
      rates[3 + axis] = scale * sum(slopes);
      for (int column = 1; column < columns; column++) {
        int at = STATE * column;
        rates[at + 3 + axis] =
            gradient[0] * y[at]
                + gradient[1] * y[at + 1]
                + gradient[2] * y[at + 2]
                + (column > STATE ? scale * slopes[Field.FIRST + column - 1 - STATE] : 0);
      }
    }
    // The Coriolis and centrifugal terms are linear, and so the same for the orbit and its
    // derivatives.
    for (int at = 0; at < y.length; at += STATE) {
      System.arraycopy(y, at + 3, rates, at, 3);
      rates[at + 3] += Potential.SPIN * (Potential.SPIN * y[at] + 2 * y[at + 4]);
      rates[at + 4] += Potential.SPIN * (Potential.SPIN * y[at + 1] - 2 * y[at + 3]);
    }
    return rates;
  }

  private double sum(double[] values) {
    double sum = 0;
    for (int k = potential.coefficients().length - 1; k >= 0; k--) {
      sum += potential.coefficients()[k] * values[k];
    }
    return sum;
  }
}
