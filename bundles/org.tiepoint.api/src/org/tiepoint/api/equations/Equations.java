package org.tiepoint.api.equations;

import java.util.List;
import java.util.function.Function;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.geodesy.Quantity;

/**
 * A few equations between observations and unknowns. The derivatives come with the {@link Real}s.
 * Equations whose observations share a covariance are joined into one block by the core.
 */
public final class Equations {
  /**
   * For an observation whose equations are part of another observation's conditions, or that its
   * type leaves out. The result lists an observation that is in no equations as not used.
   */
  public static final Equations NONE = conditions(List.of(), (state, adjusted) -> List.of());

  private final Form shape;
  private final List<Observation> observed;
  private final Rows rows;
  private final Function<State, List<Reduction>> applied;

  /** How the rows are to be read. */
  public enum Form {
    /** Each row is the residual of one value: computed minus observed. */
    OBSERVATION,
    /** Each row is zero at the adjusted observations and unknowns: A dx + B v + w = 0. */
    CONDITION
  }

  /** Evaluates the rows. */
  @FunctionalInterface
  public interface Rows {
    /**
     * The rows at a state.
     *
     * @param adjusted in condition form, the current adjusted values of all the observations, one
     *     after the other; otherwise empty
     */
    List<Real> at(State state, List<Real> adjusted);
  }

  private Equations(
      Form shape, List<Observation> observed, Rows rows, Function<State, List<Reduction>> applied) {
    this.shape = shape;
    this.observed = List.copyOf(observed);
    this.rows = rows;
    this.applied = applied;
  }

  /** The observation's one value is this function. Angles are compared modulo a full turn. */
  public static Equations of(Observation observation, Function<State, Real> computed) {
    return observing(
        observation, (state, none) -> List.of(residual(observation, 0, computed.apply(state))));
  }

  /** The observation's three values are this function. */
  public static Equations ofVector(Observation observation, Function<State, Vector> computed) {
    return observing(
        observation,
        (state, none) -> {
          Vector vector = computed.apply(state);
          return List.of(
              residual(observation, 0, vector.x()),
              residual(observation, 1, vector.y()),
              residual(observation, 2, vector.z()));
        });
  }

  /** The function gives computed minus observed, for each of the observation's values. */
  public static Equations ofResiduals(
      Observation observation, Function<State, List<Real>> residuals) {
    return observing(observation, (state, none) -> residuals.apply(state));
  }

  /** Any number of conditions that the adjusted observations and the unknowns must meet. */
  public static Equations conditions(List<Observation> observations, Rows conditions) {
    return new Equations(Form.CONDITION, observations, conditions, state -> List.of());
  }

  /** Conditions that the unknowns must meet exactly. Each costs one solve in every iteration. */
  public static Equations exact(Function<State, List<Real>> conditions) {
    return conditions(List.of(), (state, none) -> conditions.apply(state));
  }

  /**
   * The same equations, with the corrections that the result shows beside the first observation.
   */
  public Equations withReductions(Function<State, List<Reduction>> reductions) {
    return new Equations(shape, observed, rows, reductions);
  }

  public Form form() {
    return shape;
  }

  public List<Observation> observations() {
    return observed;
  }

  /** See {@link Rows#at}. */
  public List<Real> evaluate(State state, List<Real> adjusted) {
    return rows.at(state, adjusted);
  }

  public List<Reduction> reductions(State state) {
    return applied.apply(state);
  }

  private static Equations observing(Observation observation, Rows residuals) {
    return new Equations(Form.OBSERVATION, List.of(observation), residuals, state -> List.of());
  }

  private static Real residual(Observation observation, int index, Real computed) {
    Real difference = computed.minus(observation.value(index));
    boolean angle = observation.type().values().get(index).quantity() == Quantity.ANGLE;
    return angle ? difference.wrap() : difference;
  }
}
