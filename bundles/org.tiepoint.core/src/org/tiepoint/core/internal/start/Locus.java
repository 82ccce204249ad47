package org.tiepoint.core.internal.start;

/** The places on a chart that one observation allows a point. */
sealed interface Locus permits Ray, Circle, Arc {
  /** How far a place is off, in the measure of {@link Agreement}. */
  double misfit(Plan place);

  Plan gradient(Plan place);

  /** The distance from a place to the nearest point from which the locus is drawn. */
  double reach(Plan place);

  /** The whole line or circle of which it is part. */
  Curve curve();

  /** Such as "direction". */
  String kind();

  /** Such as "from A". */
  String origin();
}
