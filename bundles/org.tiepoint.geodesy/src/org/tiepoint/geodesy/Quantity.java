package org.tiepoint.geodesy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The kind of a number, which decides the units that it may be written in. */
public enum Quantity {
  LENGTH("m", "a length"),
  ANGLE("rad", "an angle"),
  RATIO("ratio", "a ratio"),
  NUMBER("", "a plain number"),
  TIME("s", "a time"),
  VELOCITY("m/s", "a velocity"),
  ACCELERATION("m/s2", "an acceleration"),
  ANGLE_RATE("rad/s", "an angular rate"),
  RATIO_RATE("ratio/s", "a rate of scale");

  private final String siSymbol;
  private final String phrase;

  Quantity(String siSymbol, String phrase) {
    this.siSymbol = siSymbol;
    this.phrase = phrase;
  }

  /** The quantity that a declaration calls {@code length}, {@code angleRate} and so on. */
  public static Optional<Quantity> named(String name) {
    return Arrays.stream(values())
        .filter(each -> each.name().replace("_", "").equalsIgnoreCase(name))
        .findFirst();
  }

  /** The symbol of the unit used inside the program. */
  public String siSymbol() {
    return siSymbol;
  }

  /** For messages: "a length". */
  public String phrase() {
    return phrase;
  }

  /** The units that it may be written in. */
  public List<Unit> units() {
    return Unit.ALL.stream().filter(unit -> unit.quantity() == this).toList();
  }
}
