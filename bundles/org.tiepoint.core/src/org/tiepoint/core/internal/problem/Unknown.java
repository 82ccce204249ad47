package org.tiepoint.core.internal.problem;

import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.geodesy.Unit;

/** A parameter, with its number among the variables. */
public final class Unknown implements Parameter {
  /** The variables from this one on are private. Those below it are the solver's columns. */
  public static final int FIRST_PRIVATE = 1 << 30;

  private final String name;
  private final Unit unit;
  private final Source source;
  private final int id;
  private double value;
  private boolean held;
  private boolean presumed;

  Unknown(String name, Unit unit, Source source, int id, double start) {
    this.name = name;
    this.unit = unit;
    this.source = source;
    this.id = id;
    value = start;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Unit unit() {
    return unit;
  }

  /** The statement that first asked for it. */
  public Source source() {
    return source;
  }

  public int id() {
    return id;
  }

  public boolean isHeld() {
    return held;
  }

  public boolean isPrivate() {
    return id >= FIRST_PRIVATE;
  }

  double value() {
    return value;
  }

  void set(double next) {
    value = next;
  }

  void hold(double at) {
    value = at;
    held = true;
    presumed = false;
  }

  /** Holds it until the user says otherwise. */
  void presume() {
    held = true;
    presumed = true;
  }

  /** Frees it, unless the user holds it. */
  void doubt() {
    held &= !presumed;
  }
}
