package org.tiepoint.api.result;

import java.util.List;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Survey;

/**
 * What a combination model does to the points of one source network.
 *
 * @param model the model's id
 * @param function to be evaluated at {@link Result#solution()}
 */
public record TransformationResult(
    String model,
    Survey source,
    Survey target,
    List<Combination.CommonPoint> commonPoints,
    Combination.Transformation function) {
  /** Copies the list. */
  public TransformationResult {
    commonPoints = List.copyOf(commonPoints);
  }
}
