package org.tiepoint.core.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tiepoint.api.Source;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.core.internal.binding.BoundStation;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/**
 * All the variables with their current values: three for each point, then the shared parameters,
 * and apart from those the private ones. A held coordinate is a variable too, so that it shows
 * whether the equations touch it; it never becomes a column.
 */
public final class Unknowns implements State {
  private final List<BoundStation> points;
  private final Coordinates coordinates;
  private final boolean[] held;
  private final boolean[] touched;
  private final Map<String, Unknown> byName = new LinkedHashMap<>();
  private final List<Unknown> shared = new ArrayList<>();
  private final List<Unknown> privates = new ArrayList<>();
  private final Map<Station, Function<State, Vector>> derivations = new IdentityHashMap<>();

  Unknowns(List<BoundStation> points) {
    this.points = points;
    coordinates = new Coordinates(points);
    held = new boolean[3 * points.size()];
    touched = new boolean[held.length];
    for (int id = 0; id < held.length; id++) {
      held[id] = point(id).fixes(id % 3) || point(id).leavesOut(id % 3);
    }
  }

  @Override
  public Vector of(Station station) {
    Function<State, Vector> derivation = derivations.isEmpty() ? null : derivations.get(station);
    return derivation == null
        ? coordinates.position(((BoundStation) station).index())
        : derivation.apply(this);
  }

  @Override
  public Real of(Parameter parameter) {
    Unknown unknown = (Unknown) parameter;
    return unknown.isHeld()
        ? Real.of(unknown.value())
        : Real.variable(unknown.id(), unknown.value());
  }

  /** The number of the solver's columns, idle ones included. */
  public int size() {
    return held.length + shared.size();
  }

  public List<BoundStation> points() {
    return points;
  }

  /** In the order of their creation. */
  public Collection<Unknown> parameters() {
    return byName.values();
  }

  public boolean isCoordinate(int id) {
    return id >= 0 && id < held.length;
  }

  /** The point of a coordinate. */
  public BoundStation point(int id) {
    return points.get(id / 3);
  }

  /** The parameter of a variable that is no coordinate. */
  public Unknown parameter(int id) {
    return id >= Unknown.FIRST_PRIVATE
        ? privates.get(id - Unknown.FIRST_PRIVATE)
        : shared.get(id - held.length);
  }

  /** Whether the point's position is a function of a point of another network. */
  public boolean isDerived(Station point) {
    return derivations.containsKey(point);
  }

  public boolean isHeld(int id) {
    return isCoordinate(id) && held[id];
  }

  /**
   * Whether the equations reach a coordinate. Those of a point count together, except for the
   * height in a local network: so a coordinate that they miss by chance shows as undetermined.
   */
  public boolean isReached(int id) {
    int first = id - id % 3;
    boolean place = touched[first] || touched[first + 1];
    if (point(id).network().isLocal()) {
      return id % 3 == 2 ? touched[id] : place;
    }
    return place || touched[first + 2];
  }

  /** Whether a column is solved for. */
  public boolean isActive(int id) {
    return isCoordinate(id) ? !held[id] && isReached(id) : !parameter(id).isHeld();
  }

  /**
   * Whether an equation reaches any coordinate of the point, or of the one that it derives from.
   */
  public boolean isObserved(BoundStation point) {
    return isDerived(point) || isReached(3 * point.index()) || isReached(3 * point.index() + 2);
  }

  /** The columns that any of these functions depends on, in ascending order. */
  public int[] columnsOf(List<Real> functions) {
    int[] ids = new int[functions.stream().mapToInt(Real::size).sum()];
    int count = 0;
    for (Real function : functions) {
      for (int i = 0; i < function.size() && function.variableAt(i) < size(); i++) {
        ids[count] = function.variableAt(i);
        count += isActive(ids[count]) ? 1 : 0;
      }
    }
    return Cluster.distinct(ids, count);
  }

  /** How much a vector over the columns changes a function. */
  public static double change(Real function, double[] motion) {
    double sum = 0;
    for (int i = 0; i < function.size() && function.variableAt(i) < motion.length; i++) {
      sum += function.derivativeAt(i) * motion[function.variableAt(i)];
    }
    return sum;
  }

  /** How a vector over the columns moves a position. */
  public static Xyz displacement(Vector position, double[] motion) {
    return new Xyz(
        change(position.x(), motion), change(position.y(), motion), change(position.z(), motion));
  }

  /** The name of a variable's point or parameter. */
  public String name(int id) {
    return isCoordinate(id) ? "point " + point(id).name() : parameter(id).name();
  }

  public Source source(int id) {
    return isCoordinate(id) ? point(id).source() : parameter(id).source();
  }

  int privateCount() {
    return privates.size();
  }

  /** Several threads may call this at once: all write the same value. */
  void touch(int id) {
    touched[id] = true;
  }

  Optional<Unknown> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  Unknown declare(String name, Unit unit, double start, boolean isPrivate, Source source) {
    return byName.computeIfAbsent(
        name,
        absent -> {
          int id = isPrivate ? Unknown.FIRST_PRIVATE + privates.size() : size();
          Unknown unknown = new Unknown(name, unit, source, id, start);
          (isPrivate ? privates : shared).add(unknown);
          return unknown;
        });
  }

  /** Makes the position of a point a function of other unknowns. */
  public void derive(Station point, Function<State, Vector> position) {
    derivations.put(point, position);
  }

  /** Takes a fraction of a step. */
  public void move(Step step, double fraction) {
    coordinates.move(step.shared(), fraction);
    for (Unknown unknown : byName.values()) {
      double change =
          unknown.isPrivate()
              ? step.privates()[unknown.id() - Unknown.FIRST_PRIVATE]
              : step.shared()[unknown.id()];
      unknown.set(unknown.value() + fraction * change);
    }
  }

  /** Something that gives all the variables their present values again. */
  public Runnable checkpoint() {
    Runnable positions = coordinates.checkpoint();
    double[] saved = byName.values().stream().mapToDouble(Unknown::value).toArray();
    return () -> {
      positions.run();
      Iterator<Unknown> unknowns = byName.values().iterator();
      Arrays.stream(saved).forEach(value -> unknowns.next().set(value));
    };
  }
}
