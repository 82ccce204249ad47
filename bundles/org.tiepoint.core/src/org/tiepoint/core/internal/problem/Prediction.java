package org.tiepoint.core.internal.problem;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Real;
import org.tiepoint.core.internal.binding.BoundObservation;
import org.tiepoint.core.internal.binding.ExtensionCalls;

/**
 * Finds the values that an observation would have at the current coordinates. It needs nothing of a
 * type but its equations: Newton's method varies the values until those are met.
 */
public final class Prediction {
  private static final int MOST_STEPS = 30;

  /** Of a value, or of one metre or radian: the step of the numerical derivative. */
  private static final double PROBE = 1e-5;

  private final ExtensionCalls calls;
  private final Unknowns unknowns;

  /** Takes what the types add while they are asked, so that none of it reaches the adjustment. */
  private final Assembly scratch;

  Prediction(ExtensionCalls calls, Unknowns unknowns) {
    this.calls = calls;
    this.unknowns = unknowns;
    scratch = Assembly.forTrial(unknowns);
  }

  /** The values of an observation that is not in the adjustment, as functions of the unknowns. */
  public List<Real> derive(BoundObservation observation) {
    int parameters = unknowns.parameters().size();
    reset(observation);
    DMatrixRMaj inverse = solve(observation, new double[observation.size()]);
    if (unknowns.parameters().size() > parameters) {
      throw new InputException(
          observation.source(), observation + " cannot be derived: it has an unknown of its own");
    }
    Real[] rows = rows(observation).toArray(Real[]::new);
    return IntStream.range(0, rows.length)
        .mapToObj(
            i ->
                Real.chain(
                        -observation.value(i),
                        Matrices.part(inverse, i, 0, 1, rows.length).data,
                        rows)
                    .negate())
        .toList();
  }

  /** Adds errors, in the units of its residuals, to values that fit. */
  public void disturb(BoundObservation observation, double... errors) {
    if (observation.type().values().stream().allMatch(spec -> spec.quantity() == spec.residual())) {
      observation.setValues(
          IntStream.range(0, errors.length)
              .mapToDouble(i -> observation.value(i) + errors[i])
              .toArray());
    } else {
      solve(observation, errors);
    }
  }

  /** Gives it values that are valid for any type, though they do not fit. */
  static void reset(BoundObservation observation) {
    observation.setValues(DoubleStream.generate(() -> 1).limit(observation.size()).toArray());
  }

  /** Sets the values so that they have these errors; returns their derivatives by the equations. */
  DMatrixRMaj solve(BoundObservation observation, double... errors) {
    int size = observation.size();
    double[] values = IntStream.range(0, size).mapToDouble(observation::value).toArray();
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] gaps = gaps(observation, values);
      DMatrixRMaj inverse = Matrices.inverse(derivatives(observation, values, gaps));
      Matrices.addTo(gaps, 1, errors);
      double[] changes = Matrices.times(inverse, gaps);
      Matrices.addTo(values, -1, changes);
      if (IntStream.range(0, size).allMatch(i -> Math.abs(changes[i]) < PROBE * PROBE * 1000)) {
        observation.setValues(values);
        return inverse;
      }
    }
    throw unpredictable(observation);
  }

  private DMatrixRMaj derivatives(BoundObservation observation, double[] values, double[] gaps) {
    DMatrixRMaj derivatives = new DMatrixRMaj(values.length, values.length);
    for (int j = 0; j < values.length; j++) {
      double[] varied = values.clone();
      varied[j] += PROBE * Math.max(1, Math.abs(values[j]));
      double[] moved = gaps(observation, varied);
      for (int i = 0; i < values.length; i++) {
        derivatives.set(i, j, (moved[i] - gaps[i]) / (varied[j] - values[j]));
      }
    }
    return derivatives;
  }

  private double[] gaps(BoundObservation observation, double... values) {
    observation.setValues(values.clone());
    return rows(observation).stream().mapToDouble(Real::value).toArray();
  }

  private List<Real> rows(BoundObservation observation) {
    scratch.speakFor(observation.type(), observation.source());
    Equations equations = calls.ask(observation, type -> type.equations(observation, scratch));
    if (!equations.observations().equals(List.of(observation))) {
      throw unpredictable(observation);
    }
    List<Real> values =
        IntStream.range(0, observation.size())
            .mapToObj(i -> Real.of(observation.value(i)))
            .toList();
    List<Real> rows =
        new Contribution(equations, observation.type(), observation.source())
            .evaluate(unknowns, values);
    if (rows.size() != values.size()
        || rows.stream()
            .anyMatch(
                row -> row.size() > 0 && row.variableAt(row.size() - 1) >= Unknown.FIRST_PRIVATE)) {
      throw unpredictable(observation);
    }
    return rows;
  }

  private static InputException unpredictable(BoundObservation observation) {
    return new InputException(
        observation.source(),
        "the value of " + observation + " does not follow from the coordinates alone");
  }
}
