package org.tiepoint.formats.csv;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/**
 * One column of the header.
 *
 * @param unit as it is written; empty if the header names none
 */
record Column(int index, String name, String unit, Source source) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("([^\\[(]+?)\\s*(?:\\[(.*)]|\\((.*)\\))");

  /** Reads {@code sx}, {@code sx [mm]}, {@code sx (mm)}, {@code sx mm} or {@code sx_mm}. */
  static Column of(int index, String heading, Source source) {
    Matcher bracketed = WITH_UNIT.matcher(heading);
    if (bracketed.matches()) {
      return new Column(
          index,
          bracketed.group(1),
          Objects.requireNonNullElse(bracketed.group(2), bracketed.group(3)).strip(),
          source);
    }
    int split = Math.max(heading.lastIndexOf('_'), heading.lastIndexOf(' '));
    String last = heading.substring(split + 1);
    boolean unit =
        split > 0
            && (find(last, Unit::find).isPresent() || find(last, Unit::findSquared).isPresent());
    return unit
        ? new Column(index, heading.substring(0, split).strip(), last, source)
        : new Column(index, heading, "", source);
  }

  /** The unit of its plain numbers: metres and degrees, unless it names another. */
  Unit unit(Quantity quantity) {
    return resolve(quantity, Unit::find);
  }

  /** For a covariance: the unit whose square it is in. */
  Unit rootUnit(Quantity quantity) {
    return resolve(quantity, Unit::findSquared);
  }

  private Unit resolve(Quantity quantity, Function<String, Optional<Unit>> lookup) {
    if (unit.isEmpty()) {
      return Unit.of(quantity == Quantity.ANGLE ? "deg" : quantity.siSymbol());
    }
    return find(unit, lookup)
        .filter(found -> found.quantity() == quantity)
        .orElseThrow(
            () ->
                new InputException(
                    source,
                    "column %s: unknown unit '%s' for %s; use one of %s, squared for a covariance"
                        .formatted(
                            name,
                            unit,
                            quantity.phrase(),
                            Words.list(quantity.units().stream().map(Unit::symbol).toList()))));
  }

  private static Optional<Unit> find(String symbol, Function<String, Optional<Unit>> lookup) {
    return lookup.apply(symbol).or(() -> lookup.apply(symbol.toLowerCase(Locale.ROOT)));
  }
}
