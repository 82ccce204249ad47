package org.tiepoint.core.internal.start;

/** The locus of a distance. */
record Circle(Node from, Plan centre, double radius) implements Locus {
  /** Points that are closer than this, in metres, are on one vertical. */
  static final double SMALLEST = 1e-4;

  @Override
  public double misfit(Plan place) {
    return place.distance(centre) / radius - 1;
  }

  @Override
  public Plan gradient(Plan place) {
    return place.minus(centre).times(1 / (radius * place.distance(centre)));
  }

  @Override
  public double reach(Plan place) {
    return radius;
  }

  @Override
  public Curve curve() {
    return new Curve(1, centre.times(-2), centre.dot(centre) - radius * radius);
  }

  @Override
  public String kind() {
    return "distance";
  }

  @Override
  public String origin() {
    return "from " + from.name();
  }
}
