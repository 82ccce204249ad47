package org.tiepoint.api.equations;

import java.util.List;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;

/** One request to join networks. Each network brings its own observations and constraints. */
public interface Combination {
  Source source();

  /** Its options, then those of its first source network, then the model's defaults. */
  Options options();

  /** The networks that are transformed: at least one. */
  List<Survey> sources();

  Survey target();

  /**
   * What to put before the names of the parameters that belong to a source, or, for the target,
   * that all the sources share. It keeps them apart from all others in the project, and is empty
   * where there are none. The options hold and prior find a parameter with or without it.
   */
  String prefix(Survey owner);

  /** The points that a source has in common with the target, by name or alias: at least one. */
  List<CommonPoint> commonPoints(Survey source);

  /**
   * Says that each point of the source, transformed, is that point of the target. The source's
   * other points are added to the target in the result.
   */
  void transform(Survey source, Transformation transformation);

  /**
   * Only adds the source's other points to the target, for a model that ties the common ones by
   * equations of its own.
   */
  void carry(Survey source, Transformation transformation);

  /** One mark as the two networks know it. */
  record CommonPoint(Station source, Station target) {}

  /** Takes positions from a source network to the target. It must be smooth and invertible. */
  @FunctionalInterface
  interface Transformation {
    /** The target position of a source point, given its source position. */
    Vector apply(Station point, Vector position, State state);
  }
}
