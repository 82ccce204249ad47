package org.tiepoint.dsl.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.dsl.tie.ObservationStatement;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Setting;

/** Checks observations against the declarations of their types, and adds them to a network. */
final class Observations {
  private final Catalog catalog;
  private final Diagnostics diagnostics;
  private final Supplier<Network> owner;

  Observations(ImportContext context, Supplier<Network> network) {
    catalog = context.catalog();
    diagnostics = context.diagnostics();
    owner = network;
  }

  Network network() {
    return owner.get();
  }

  /** The type that a block is headed with: by its id or alias, in the singular or the plural. */
  Optional<Declaration> typeOfBlock(String word) {
    return find(word)
        .or(() -> find(word.replaceFirst("s$", "")))
        .or(() -> find(word.replaceFirst("ies$", "y")));
  }

  boolean resemblesType(String word) {
    return Words.nearest(word, typeNames()).isPresent();
  }

  InputException unknownType(String word, Source place) {
    return new InputException(place, Words.unknown("observation type", word, typeNames()));
  }

  /** An observation that names its type. */
  Measurement add(ObservationStatement statement, Source place) {
    List<String> words = statement.getWords();
    boolean off = !words.isEmpty() && "off".equals(words.get(0));
    int start = off ? 1 : 0;
    if (words.size() == start) {
      throw new InputException(place, "the type and the points are missing before the colon");
    }
    String name = words.get(start);
    if (name.startsWith("#")) {
      throw new InputException(place, "a comment begins with //");
    }
    Declaration type = find(name).orElseThrow(() -> unknownType(name, place));
    return add(type, words.subList(start + 1, words.size()), off, statement, place);
  }

  /** An observation of a known type, with all its points as they were written. */
  Measurement add(
      Declaration type,
      List<String> points,
      boolean off,
      ObservationStatement statement,
      Source place) {
    if (points.size() != type.roles().size()) {
      throw wrongPoints(type, points, place);
    }
    double[] values = Numbers.values(statement.getValues(), type, place);
    List<Setting> settings = Settings.of(statement.getOptions(), place);
    if (!settings.isEmpty() && settings.get(settings.size() - 1).getValue().endsWith(" off")) {
      throw new InputException(place, "off goes at the start of the line");
    }
    Optional<double[]> covariance = covariance(settings, type.values());
    Measurement measurement =
        Elements.measurement(network(), place, type.id(), Settings.names(points, place), values);
    covariance.ifPresent(measurement::setCovariance);
    measurement.setEnabled(!off);
    Settings.add(measurement, settings);
    return measurement;
  }

  /** Removes the options that make up the covariance of these values, and returns it. */
  Optional<double[]> covariance(List<Setting> settings, List<ValueSpec> values) {
    Optional<double[]> covariance = Covariances.take(settings, values);
    if (covariance.isPresent()) {
      warnOfSigma(settings);
    }
    return covariance;
  }

  /** For the options of what has a covariance. */
  void warnOfSigma(List<Setting> settings) {
    settings.stream()
        .filter(setting -> "sigma".equals(setting.getName()))
        .forEach(
            sigma ->
                diagnostics.warning(
                    Source.of(sigma),
                    "sigma has no effect, since a covariance is given; remove one"));
  }

  static InputException wrongPoints(Declaration type, List<String> points, Source place) {
    List<String> roles = type.roles();
    return new InputException(
        place,
        type.id()
            + (roles.isEmpty()
                ? " takes no points"
                : " takes "
                    + Words.count(roles.size(), "point")
                    + " ("
                    + String.join(", ", roles)
                    + ")")
            + (points.isEmpty()
                ? ", and has none here"
                : ", and has " + points.size() + " here: " + Words.list(points))
            + (points.size() > roles.size() && !roles.isEmpty()
                ? "; put a name that has spaces in \"quotes\""
                : ""));
  }

  private Optional<Declaration> find(String name) {
    return catalog.find(ExtensionPoint.OBSERVATION_TYPES, name);
  }

  private List<String> typeNames() {
    List<Declaration> types = catalog.all(ExtensionPoint.OBSERVATION_TYPES);
    return Stream.concat(
            types.stream().map(Declaration::id),
            types.stream().flatMap(type -> type.aliases().stream()))
        .toList();
  }
}
