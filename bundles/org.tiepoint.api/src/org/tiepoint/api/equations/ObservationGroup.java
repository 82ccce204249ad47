package org.tiepoint.api.equations;

import java.util.List;
import org.tiepoint.api.Source;

/** Observations that were given together. There is one object for each group. */
public interface ObservationGroup {
  /** The user's name for it, or else its number in its network. */
  String name();

  Source source();

  /** The members that are switched on. */
  List<Observation> members();
}
