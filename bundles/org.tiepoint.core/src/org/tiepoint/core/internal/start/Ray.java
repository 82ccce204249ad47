package org.tiepoint.core.internal.start;

import java.util.Optional;
import org.tiepoint.geodesy.Xyz;

/** The locus of an oriented direction or an azimuth. With a distance it makes a polar point. */
record Ray(Node from, Plan start, Plan heading) implements Locus {
  /** The ray to a point along a line from a placed one, if the line's azimuth is known. */
  static Optional<Locus> along(Line line, Node from, Frame frame, Ground.Chart chart) {
    double azimuth = frame.kind == Frame.Kind.NETWORK ? line.azimuth(from) : Double.NaN;
    if (Double.isNaN(azimuth)) {
      azimuth = frame.azimuth(line, from);
    }
    if (Double.isNaN(azimuth)) {
      azimuth = frame.azimuth(line, line.other(from)) + Math.PI;
    }
    Xyz foot = frame.foot(from);
    return Double.isNaN(azimuth)
        ? Optional.empty()
        : Optional.of(new Ray(from, chart.plan(foot), Plan.polar(azimuth + chart.north(foot), 1)));
  }

  /** The derivative of a step's bearing by its head. */
  static Plan turning(Plan step) {
    return step.right().times(1 / step.dot(step));
  }

  @Override
  public double misfit(Plan place) {
    Plan step = place.minus(start);
    return step.length() < Circle.SMALLEST ? Math.PI : step.dividedBy(heading).bearing();
  }

  @Override
  public Plan gradient(Plan place) {
    return turning(place.minus(start));
  }

  @Override
  public double reach(Plan place) {
    return place.distance(start);
  }

  @Override
  public Curve curve() {
    return new Curve(0, heading.right(), -heading.right().dot(start));
  }

  @Override
  public String kind() {
    return "direction";
  }

  @Override
  public String origin() {
    return "from " + from.name();
  }
}
