package org.tiepoint.combination.similarity;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/**
 * Declares the parameters of one network of a combination, under names that no other network has.
 * The user sees rotations in the sense that the option {@code convention} asks for; the model
 * always gets rotations of the axes.
 */
public final class Unknowns {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> OF_NETWORK = List.of("psiX", "psiY", "psiZ");
  private static final List<String> IN_HORIZON = List.of("dA", "dMu", "dNu");
  private final Parameters parameters;
  private final String prefix;
  private final double sense;
  private final boolean held;

  /** For a source; or for the target, whose parameters all the sources share. */
  public Unknowns(Combination combination, Survey owner, Parameters parameters) {
    this.parameters = parameters;
    prefix = combination.prefix(owner);
    held = false;
    boolean positionVector =
        combination
            .options()
            .find("convention")
            .map(Value::text)
            .filter("position-vector"::equals)
            .isPresent();
    sense = positionVector ? -1 : 1;
    state(
        "rotations",
        positionVector
            ? "position-vector (the rotations turn the points)"
            : "coordinate-frame (the rotations turn the axes)");
  }

  private Unknowns(Unknowns estimated) {
    parameters = estimated.parameters;
    prefix = estimated.prefix;
    sense = estimated.sense;
    held = true;
  }

  /**
   * Declares parameters that stay at their start values, unless the user gives others or priors.
   */
  public Unknowns known() {
    return new Unknowns(this);
  }

  /** What turns a rotation of the axes into one in the user's convention: 1 or -1. */
  public double sense() {
    return sense;
  }

  /** States a convention that concerns these parameters. */
  public void state(String subject, String statement) {
    parameters.convention(prefix + subject, statement);
  }

  /** Any parameter, with its start value in SI units or radians. */
  public Function<State, Real> number(String name, String unit, double start) {
    Parameter parameter =
        held
            ? parameters.knownParameter(prefix + name, unit, start)
            : parameters.parameter(prefix + name, unit, start);
    return state -> state.of(parameter);
  }

  /** The shift tx, ty, tz. */
  public Function<State, Vector> shift(Xyz start) {
    return vector(axis -> number("t" + AXES.get(axis), "m", start.get(axis)));
  }

  /** The factor 1 + scale. */
  public Function<State, Real> scaleFactor(double start) {
    return number("scale", "ppm", start - 1).andThen(scale -> scale.plus(1));
  }

  /** One rotation of the axes. */
  public Function<State, Real> rotation(String name, double start) {
    return number(name, "arcsec", sense * start).andThen(angle -> angle.times(sense));
  }

  /** Three rotations of the axes. */
  public Function<State, Vector> rotations(List<String> names, Xyz start) {
    return vector(axis -> rotation(names.get(axis), start.get(axis)));
  }

  /** The rotations of the datum: rx, ry, rz. */
  public Function<State, Vector> datumRotations(Xyz start) {
    return rotations(List.of("rx", "ry", "rz"), start);
  }

  /** The rotations of the network: psiX, psiY, psiZ. */
  public Function<State, Vector> networkRotations(Xyz start) {
    return rotations(OF_NETWORK, start);
  }

  /**
   * The same rotations, estimated as dA, dMu and dNu in a horizon: Thomson (1976), eqs. 7-27 to
   * 7-29. The result shows psiX, psiY and psiZ as well.
   */
  public Function<State, Vector> horizonRotations(List<Xyz> northEastUp, Xyz start) {
    List<Xyz> axes = horizonAxes(northEastUp);
    Function<State, Vector> psi =
        rotations(IN_HORIZON, Xyz.of(axes.stream().mapToDouble(start::dot).toArray()))
            .andThen(
                angles ->
                    Vector.of(axes.get(0))
                        .times(angles.x())
                        .plus(Vector.of(axes.get(1)).times(angles.y()))
                        .plus(Vector.of(axes.get(2)).times(angles.z())));
    derive(OF_NETWORK, Xyz.AXES, psi);
    return psi;
  }

  /** Shows rotations about x, y and z as dA, dMu and dNu as well. */
  public void deriveHorizonRotations(List<Xyz> northEastUp, Function<State, Vector> psi) {
    derive(IN_HORIZON, horizonAxes(northEastUp), psi);
  }

  private void derive(List<String> names, List<Xyz> axes, Function<State, Vector> psi) {
    for (int i = 0; i < 3; i++) {
      Xyz along = axes.get(i).times(sense);
      parameters.derive(prefix + names.get(i), "arcsec", psi.andThen(angles -> angles.dot(along)));
    }
  }

  /** ψ = −dA u − dμ e − dν n. */
  private static List<Xyz> horizonAxes(List<Xyz> northEastUp) {
    return IntStream.of(2, 1, 0).mapToObj(i -> northEastUp.get(i).times(-1)).toList();
  }

  private static Function<State, Vector> vector(IntFunction<Function<State, Real>> component) {
    List<Function<State, Real>> three = IntStream.range(0, 3).mapToObj(component).toList();
    return state ->
        new Vector(three.get(0).apply(state), three.get(1).apply(state), three.get(2).apply(state));
  }
}
