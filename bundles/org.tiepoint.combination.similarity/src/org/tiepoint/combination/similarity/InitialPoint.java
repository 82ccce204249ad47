package org.tiepoint.combination.similarity;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.geodesy.Xyz;

/**
 * The place about which a network is turned and scaled. It is a constant: the point's start
 * position, not its adjusted one.
 *
 * @param horizon north, east and up there
 */
public record InitialPoint(String name, Xyz position, List<Xyz> horizon) {
  private static final String OPTION = "initialPoint";

  /** Copies the list. */
  public InitialPoint {
    horizon = List.copyOf(horizon);
  }

  /** The one that the user named for a source. */
  public static InitialPoint of(Combination combination, Survey source) {
    return named(combination, source)
        .orElseThrow(
            () ->
                new InputException(
                    combination.source(),
                    "this model needs the initial point of network "
                        + source.name()
                        + ", the origin point of its datum; name it with initialPoint = POINT"));
  }

  /** The one that the user named, or else the centroid of the common points. */
  public static InitialPoint orCentroid(Combination combination, Survey source) {
    return named(combination, source)
        .orElseGet(
            () ->
                at(
                    source,
                    "the centroid of the common points",
                    Similarity.centroid(
                        Similarity.placed(combination, source).stream()
                            .map(pair -> pair.source().start())
                            .toList())));
  }

  /**
   * An option as it concerns one source: the combination's own, or else that source's. What the
   * combination only inherits from its first source does not concern the others.
   */
  public static Optional<Value> option(Combination combination, Survey source, String name) {
    Optional<Value> value = combination.options().find(name);
    boolean inherited = value.equals(combination.sources().get(0).options().find(name));
    return inherited ? source.options().find(name) : value;
  }

  /** Puts it into the result, since the shift means nothing without it. */
  public InitialPoint statedIn(Unknowns unknowns) {
    unknowns.state(
        OPTION,
        String.format(
            Locale.ROOT,
            "%s, at x = %.4f m, y = %.4f m, z = %.4f m",
            name,
            position.x(),
            position.y(),
            position.z()));
    return this;
  }

  private static Optional<InitialPoint> named(Combination combination, Survey source) {
    return option(combination, source, OPTION)
        .map(
            value -> {
              List<String> names = value.names();
              if (names.size() != 1 && names.size() != combination.sources().size()) {
                throw value.fault("name one point for each source network, in their order");
              }
              String name =
                  names.get(names.size() == 1 ? 0 : combination.sources().indexOf(source));
              return at(source, name, station(source, name, value).start());
            });
  }

  /** The point of a network that an option names. */
  public static Station station(Survey network, String name, Value option) {
    return network
        .station(name)
        .orElseThrow(
            () ->
                option.fault(
                    "in network "
                        + network.name()
                        + ", "
                        + Words.unknown(
                            "point",
                            name,
                            network.stations().stream().map(Station::name).toList())));
  }

  private static InitialPoint at(Survey source, String name, Xyz position) {
    return new InitialPoint(name, position, source.space().horizon(position));
  }
}
