package org.tiepoint.observations.gnss;

import java.util.List;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/**
 * A vector that is attached at its first point and adjusted as three quantities on the ellipsoid.
 *
 * <p>Their covariance is J Q Jᵀ, with J the derivative of the conversion by the far end; the place
 * of attachment counts as free of error (Kadaj 2016). Multiplying their residuals by J⁻¹ gives the
 * same normal equations with the vector's own Q. So correlations within a session carry over, and
 * the residuals are in x, y and z whatever the model.
 */
final class ConvertedVector {
  /** In metres: a shorter geodesic has no azimuth that an iteration can follow. */
  private static final double SHORTEST = 0.1;

  /** In metres: nearer to the polar axis, the same holds for a longitude. */
  private static final double POLAR = 10;

  final Observation observation;
  final Conversion conversion;
  private final Space.Geocentric space;
  private final Antenna from;
  private final Antenna to;
  private final boolean renewed;

  ConvertedVector(Observation observation, Conversion conversion, Antenna from, Antenna to) {
    this.observation = observation;
    this.conversion = conversion;
    this.from = from;
    this.to = to;
    space = observation.network().geocentric(observation.source());
    renewed = "renewed".equals(observation.options().get("conversion").text());
    Xyz start = from.start();
    Xyz end = start.plus(observation.vector());
    if (Math.min(Math.hypot(start.x(), start.y()), Math.hypot(end.x(), end.y())) < POLAR) {
      throw unsuited("it has an end at a pole");
    }
    if (conversion == Conversion.GEODESIC && converted(start).x().value() < SHORTEST) {
      throw unsuited("it is vertical or too short to have an azimuth");
    }
  }

  /** Computed minus observed. The place of attachment is a constant of each iteration. */
  Vector residual(State state) {
    return misfit(attachment(state), from.position(state), to.position(state));
  }

  /** The three quantities, in SI units and radians. */
  Xyz quantities(State state) {
    return converted(attachment(state)).value();
  }

  /** How far from the first antenna the vector is attached. */
  double attachmentError(State state) {
    return attachment(state).minus(from.position(state).value()).norm();
  }

  /** By how much that falsifies the vector. */
  double bias(State state) {
    Vector start = Vector.of(from.position(state).value());
    return misfit(attachment(state), start, start.plus(observation.vector())).value().norm();
  }

  /** The bias that a metre of error in the attachment causes, if it is north, east or up. */
  List<Double> biasPerMetre(State state) {
    Xyz place = attachment(state);
    Vector start = Vector.variables(place);
    Vector misfit = misfit(place, start, start.plus(observation.vector()));
    List<Xyz> rows = misfit.components().stream().map(ConvertedVector::gradient).toList();
    return space.horizon(place).stream()
        .map(
            axis ->
                new Xyz(rows.get(0).dot(axis), rows.get(1).dot(axis), rows.get(2).dot(axis)).norm())
        .toList();
  }

  private Xyz attachment(State state) {
    return renewed ? from.position(state).value() : from.start();
  }

  /** With the derivatives by the far end. */
  private Vector converted(Xyz attachment) {
    return conversion.apply(
        space, Vector.of(attachment), Vector.variables(attachment.plus(observation.vector())));
  }

  private Vector misfit(Xyz attachment, Vector start, Vector end) {
    Vector observed = converted(attachment);
    Vector misfit = conversion.apply(space, start, end).minus(observed.value());
    Xyz first = gradient(observed.x());
    Xyz second = gradient(observed.y());
    Xyz third = gradient(observed.z());
    // The columns of an inverse are the cross products of the rows, over the determinant.
    return Vector.of(second.cross(third))
        .times(misfit.x())
        .plus(Vector.of(third.cross(first)).times(misfit.y().wrap()))
        .plus(Vector.of(first.cross(second)).times(misfit.z()))
        .times(1 / first.dot(second.cross(third)));
  }

  private static Xyz gradient(Real function) {
    return new Xyz(function.derivative(0), function.derivative(1), function.derivative(2));
  }

  private InputException unsuited(String reason) {
    return new InputException(
        observation.source(),
        "vector %s %s cannot take the model %s, since %s; give it functionalModel = cartesian"
            .formatted(from.point().name(), to.point().name(), conversion.id, reason));
  }
}
