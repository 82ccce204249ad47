package org.tiepoint.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.equations.Space;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/**
 * Normal equations as data. With d, the unknowns minus their values here, v'Pv is squares - 2 b'd +
 * d'N d.
 *
 * @param points the linearisation point of each point that has unknowns; NaN in a coordinate that
 *     it lacks
 * @param matrix N, which may be singular
 * @param rightHandSide b
 * @param eliminated the number of unknowns that have been eliminated
 */
public record NormalSet(
    Space space,
    Map<String, Xyz> points,
    List<Term> terms,
    Covariance matrix,
    List<Double> rightHandSide,
    double squares,
    int observations,
    int eliminated) {
  /** Copies the collections. */
  public NormalSet {
    points = Collections.unmodifiableMap(new LinkedHashMap<>(points));
    terms = List.copyOf(terms);
    rightHandSide = List.copyOf(rightHandSide);
  }

  /** One unknown. */
  public sealed interface Term {}

  /** The shift of a point along a unit vector. */
  public record Shift(String point, Xyz direction) implements Term {}

  /** A parameter, with its value in SI units or radians. */
  public record Named(String name, Unit unit, double value) implements Term {}
}
