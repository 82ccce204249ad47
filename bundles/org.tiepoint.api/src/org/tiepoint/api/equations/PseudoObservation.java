package org.tiepoint.api.equations;

import java.util.List;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.ValueSpec;

/**
 * An observation that is not in the input.
 *
 * @param type what the result calls it
 * @param points the points that it concerns, if any
 * @param values its numbers, in SI units or radians; one for each of the specs
 */
public record PseudoObservation(
    String type,
    Source source,
    Survey network,
    List<Station> points,
    List<ValueSpec> specs,
    List<Double> values,
    Covariance covariance) {
  /** Copies the lists. */
  public PseudoObservation {
    points = List.copyOf(points);
    specs = List.copyOf(specs);
    values = List.copyOf(values);
  }
}
