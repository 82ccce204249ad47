package org.tiepoint.core.internal.binding;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Station;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GeoidValues;
import org.tiepoint.geodesy.MapProjection;
import org.tiepoint.geodesy.Xyz;

/** A point of one network, with what the user gave and fixed of it. */
public final class BoundStation implements Station {
  private final BoundNetwork network;
  private final String name;
  private final Source source;
  private final Options options;
  private final int index;

  private final int dimension;
  private Set<Axis> fixed = Set.of();
  private Given given;
  private Xyz placed;
  private volatile GeoidValues geoid;
  private String whyUnplaced = "";

  /**
   * What the input says of a position.
   *
   * @param position NaN in what is not given; at height zero if only the height is not
   * @param height above the ellipsoid, or z; NaN if it is not given
   * @param geodetic whether it was given by its place on the ellipsoid
   * @param awaitsGeoid whether the height is still orthometric, since the grid needs a place
   */
  public record Given(Xyz position, double height, boolean geodetic, boolean awaitsGeoid) {
    /** No coordinates. */
    public static final Given NOTHING =
        new Given(new Xyz(Double.NaN, Double.NaN, Double.NaN), Double.NaN, false);

    Given(Xyz position, double height, boolean geodetic) {
      this(position, height, geodetic, false);
    }

    boolean hasPlace() {
      return !Double.isNaN(position.x());
    }

    boolean hasHeight() {
      return !Double.isNaN(height);
    }
  }

  BoundStation(
      BoundNetwork network, String name, Source source, Options options, int index, Given given) {
    this.network = network;
    this.name = name;
    this.source = source;
    this.options = options;
    this.index = index;
    this.given = given;
    placed = given.position();
    dimension = options.find("dimension").map(Value::integer).orElse(network.onEllipsoid() ? 2 : 3);
  }

  /** The image of a point in another network. It has no unknowns of its own. */
  public static BoundStation image(
      Station original, BoundNetwork network, String name, Xyz position) {
    Given given = new Given(position, Double.NaN, false);
    return new BoundStation(network, name, original.source(), network.options(), -1, given);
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
  public BoundNetwork network() {
    return network;
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Xyz start() {
    return isPlaced() ? placed : new Xyz(startAlong(0), startAlong(1), startAlong(2));
  }

  @Override
  public GeoidValues geoid() {
    if (geoid == null) {
      geoid = network.geoid().at(options, placed);
    }
    return geoid;
  }

  @Override
  public boolean hasAssumedHeight() {
    return dimension == 2 && !given.hasHeight();
  }

  @Override
  public Optional<MapProjection> projection() {
    return network.projection(options);
  }

  /** Its number among the points of all networks. */
  public int index() {
    return index;
  }

  public Given given() {
    return given;
  }

  /** Whether the input gives this component. */
  public boolean isGiven(Axis axis) {
    if (network.isLocal()) {
      return !Double.isNaN(given.position().get(axis.index()));
    }
    return (axis == Axis.UP || given.hasPlace())
        && (axis == Axis.NORTH || axis == Axis.EAST || given.hasHeight());
  }

  /** Whether this start coordinate is neither given nor computed. */
  public boolean lacks(int coordinate) {
    return Double.isNaN(placed.get(coordinate));
  }

  /** Whether it has all three start coordinates. */
  public boolean isPlaced() {
    return !lacks(0) && !lacks(1) && !lacks(2);
  }

  /** Why a start coordinate could not be computed. */
  public String whyUnplaced() {
    return whyUnplaced;
  }

  /** The components that a constraint fixes. */
  public Set<Axis> fixed() {
    return fixed;
  }

  /** The directions of its three unknowns: the horizon's, if it is held along some of those. */
  public List<Axis> basis() {
    boolean cartesian =
        network.isLocal()
            || fixed.size() == 3
            || dimension == 3 && fixed.stream().allMatch(Axis::isCartesian);
    return cartesian ? Axis.CARTESIAN : Axis.HORIZON;
  }

  /** Whether its dimension leaves this one of its three unknowns out of the adjustment. */
  public boolean leavesOut(int unknown) {
    return fixed.size() < 3 && dimension == (unknown == 2 ? 2 : 1);
  }

  /** Whether a constraint fixes this one of its three unknowns. */
  public boolean fixes(int unknown) {
    return fixed.size() == 3 || !fixed.isEmpty() && fixed.contains(basis().get(unknown));
  }

  /** Holds these components at their given values. */
  public void fix(Collection<Axis> axes, Source place) {
    Set<Axis> all = EnumSet.noneOf(Axis.class);
    all.addAll(fixed);
    all.addAll(axes);
    if (all.containsAll(Axis.CARTESIAN) || all.containsAll(Axis.HORIZON)) {
      all.retainAll(all.containsAll(Axis.CARTESIAN) ? Axis.CARTESIAN : Axis.HORIZON);
    } else if (all.stream().anyMatch(Axis::isCartesian)
        && (!Axis.CARTESIAN.containsAll(all) || dimension < 3 && !network.isLocal())) {
      throw new InputException(
          place,
          "point " + name + " is held both along x, y, z and along north, east, up; use one kind");
    }
    fixed = all;
  }

  void place(Xyz position, String reason) {
    placed = position;
    whyUnplaced = reason;
    geoid = null;
    if (given.awaitsGeoid() && geoid().hasHeight()) {
      given = new Given(given.position(), given.height() + geoid().height(), true);
      Ellipsoid ellipsoid = network.geocentric(source).ellipsoid();
      Geodetic place = ellipsoid.geodetic(position);
      placed =
          ellipsoid.cartesian(new Geodetic(place.latitude(), place.longitude(), given.height()));
    }
  }

  @Override
  public String toString() {
    return name;
  }

  private double startAlong(int coordinate) {
    return lacks(coordinate) ? 0 : placed.get(coordinate);
  }
}
