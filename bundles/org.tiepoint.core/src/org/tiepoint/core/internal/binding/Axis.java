package org.tiepoint.core.internal.binding;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Space;
import org.tiepoint.geodesy.Xyz;

/** A component of a position that a constraint can name. */
public enum Axis {
  X,
  Y,
  Z,
  NORTH,
  EAST,
  UP;

  /** x, y and z. */
  public static final List<Axis> CARTESIAN = List.of(X, Y, Z);

  /** North, east and up. */
  public static final List<Axis> HORIZON = List.of(NORTH, EAST, UP);

  private static final Map<String, Axis> SYNONYMS =
      Map.of("lat", NORTH, "lon", EAST, "h", UP, "height", UP);

  /** The axis that the user named. In a local network it is always x, y or z. */
  static Axis named(String name, Space space, Source place) {
    Axis axis =
        Arrays.stream(values())
            .filter(each -> each.label().equals(name))
            .findFirst()
            .or(() -> Optional.ofNullable(SYNONYMS.get(name)))
            .orElseThrow(
                () ->
                    new InputException(
                        place, Words.unknown("component", name, labels(List.of(values())))));
    if (space instanceof Space.Local) {
      Xyz direction = axis.direction(space, Xyz.ZERO);
      return direction.x() != 0 ? X : direction.y() != 0 ? Y : Z;
    }
    return axis;
  }

  /** Their names, as the user writes them. */
  public static List<String> labels(Collection<Axis> axes) {
    return axes.stream().map(Axis::label).toList();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its place among its three. */
  public int index() {
    return ordinal() % 3;
  }

  public boolean isCartesian() {
    return ordinal() < 3;
  }

  /** Its unit vector at a position. */
  public Xyz direction(Space space, Xyz position) {
    return (isCartesian() ? Xyz.AXES : space.horizon(position)).get(index());
  }
}
