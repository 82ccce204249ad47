package org.tiepoint.core.internal.start;

/** The locus of an angle at the point, between two placed targets. */
record Arc(Node backsight, Node foresight, Plan back, Plan fore, Plan turn) implements Locus {
  /** Every arc passes through its targets, which are no solution. */
  private static final double AT_TARGET = 1e-5;

  @Override
  public double misfit(Plan place) {
    return reach(place) < AT_TARGET * back.distance(fore)
        ? Math.PI
        : fore.minus(place).dividedBy(back.minus(place).times(turn)).bearing();
  }

  @Override
  public Plan gradient(Plan place) {
    return Ray.turning(place.minus(fore)).minus(Ray.turning(place.minus(back)));
  }

  @Override
  public double reach(Plan place) {
    return Math.min(place.distance(back), place.distance(fore));
  }

  /**
   * The dot product of the two sights times the sine equals their cross product times the cosine.
   */
  @Override
  public Curve curve() {
    double cos = turn.north();
    double sin = turn.east();
    Plan linear = back.plus(fore).times(-sin).minus(fore.minus(back).right().times(cos));
    return new Curve(sin, linear, sin * back.dot(fore) - cos * back.cross(fore));
  }

  @Override
  public String kind() {
    return "angle";
  }

  @Override
  public String origin() {
    return "between " + backsight.name() + " and " + foresight.name();
  }
}
