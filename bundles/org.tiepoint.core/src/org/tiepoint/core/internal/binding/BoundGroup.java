package org.tiepoint.core.internal.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationGroup;

/** Observations that were given together, perhaps with one covariance. */
public final class BoundGroup implements ObservationGroup {
  private final String name;
  private final Source source;
  private final double[] triangle;
  private final List<Observation> enabled = new ArrayList<>();
  private int size;

  BoundGroup(String name, Source source, double[] triangle) {
    this.name = name;
    this.source = source;
    this.triangle = triangle;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public List<Observation> members() {
    return Collections.unmodifiableList(enabled);
  }

  public boolean hasCovariance() {
    return triangle != null;
  }

  double covariance(int row, int column) {
    return triangle[Covariance.index(row, column)];
  }

  /** Adds a member, and returns the row of its first value. */
  int add(BoundObservation member) {
    if (member.isEnabled()) {
      enabled.add(member);
    }
    size += member.size();
    return size - member.size();
  }

  void remove(BoundObservation member) {
    enabled.remove(member);
  }

  void checkSize() {
    if (hasCovariance() && triangle.length != size * (size + 1L) / 2) {
      throw new InputException(
          source,
          "the group has %s, but its covariance has %s; they must agree"
              .formatted(
                  Words.count(size, "value"),
                  Words.count((int) Math.sqrt(2.0 * triangle.length), "row")));
    }
  }
}
