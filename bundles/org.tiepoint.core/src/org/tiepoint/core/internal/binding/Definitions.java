package org.tiepoint.core.internal.binding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.core.Vocabulary;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Frame;
import org.tiepoint.geodesy.Helmert;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Definition;
import org.tiepoint.model.Setting;

/**
 * The ellipsoids, datums, frames and instruments that are known in a project or in one of its
 * networks.
 */
final class Definitions {
  private static final double MOST_FLATTENING = 0.1;

  /** In radians: up to here, a change of frame turns no covariance noticeably. */
  private static final double MOST_ROTATION = 1e-3;

  private final Map<String, Map<String, Defined>> byKind = new TreeMap<>();

  /** The checked options of one definition. */
  private record Defined(Source source, List<Setting> settings) {}

  /**
   * The definitions of a scope, and those of the enclosing one (or null) that it does not replace.
   */
  Definitions(Definitions outer, List<Definition> own, OptionRules rules, Diagnostics diagnostics) {
    Map<String, OptionRules.Rule> kinds =
        Map.of(
            "ellipsoid",
            rules.of(Vocabulary.ELLIPSOID),
            "datum",
            rules.network(),
            "instrument",
            rules.instrument(),
            "frame",
            rules.of(Vocabulary.FRAME));
    kinds.keySet().forEach(kind -> byKind.put(kind, new LinkedHashMap<>()));
    for (Definition definition : own) {
      Source place = Source.of(definition);
      String kind = definition.getKind();
      if (!kinds.containsKey(kind)) {
        diagnostics.error(place, Words.unknown("kind of definition", kind, byKind.keySet()));
        continue;
      }
      Defined defined = new Defined(place, kinds.get(kind).checked(definition.getSettings()));
      Defined earlier = byKind.get(kind).putIfAbsent(definition.getName(), defined);
      if (earlier != null && !earlier.source().equals(place)) {
        diagnostics.error(
            place,
            kind + " " + definition.getName() + " is already defined at " + earlier.source());
      }
    }
    if (outer != null) {
      outer.byKind.forEach((kind, known) -> known.forEach(byKind.get(kind)::putIfAbsent));
    }
  }

  /** The options of the definition that the user named at this place. */
  List<Setting> settings(String kind, String name, Source place) {
    Defined defined = byKind.get(kind).get(name);
    if (defined == null) {
      throw new InputException(place, Words.unknown(kind, name, byKind.get(kind).keySet()));
    }
    return defined.settings();
  }

  /** A defined ellipsoid, or else a built-in one. */
  Ellipsoid ellipsoid(Value name) {
    Defined defined = byKind.get("ellipsoid").get(name.text());
    if (defined != null) {
      return ellipsoid(name.text(), defined);
    }
    List<String> known = new ArrayList<>(byKind.get("ellipsoid").keySet());
    Ellipsoid.BUILT_IN.forEach(each -> known.add(each.name()));
    return Ellipsoid.named(name.text())
        .orElseThrow(
            () ->
                new InputException(name.source(), Words.unknown("ellipsoid", name.text(), known)));
  }

  /** A defined frame, or else a built-in one. Any other name is only a label. */
  Optional<Frame> frame(Value name) {
    return frame(name, new HashSet<>());
  }

  private Optional<Frame> frame(Value name, Set<String> open) {
    Defined defined = byKind.get("frame").get(name.text());
    if (defined == null) {
      return Frame.named(name.text());
    }
    if (!open.add(name.text())) {
      throw name.fault("the frames " + Words.list(open) + " are defined in a circle");
    }
    Options options = Options.NONE.with(defined.settings());
    Value from = options.require("from", defined.source());
    Frame parent =
        frame(from, open)
            .orElseThrow(() -> from.fault(Words.unknown("frame", from.text(), Frame.builtIn())));
    double sign =
        options
                .find("convention")
                .filter(value -> "position-vector".equals(value.text()))
                .isPresent()
            ? -1
            : 1;
    Helmert parameters =
        helmert(options, "", sign, Quantity.LENGTH, Quantity.ANGLE, Quantity.RATIO);
    Helmert rates =
        Helmert.NONE.after(
            Unit.of("yr").size(),
            helmert(
                options, "d", sign, Quantity.VELOCITY, Quantity.ANGLE_RATE, Quantity.RATIO_RATE));
    if (parameters.rotation().norm() > MOST_ROTATION) {
      throw new InputException(
          defined.source(),
          "frame "
              + name.text()
              + " is turned by more than 1 mrad; check the unit, or use a combination");
    }
    double epoch =
        rates.equals(Helmert.NONE)
            ? 0
            : options.require("referenceEpoch", defined.source()).epoch();
    return Optional.of(
        new Frame(
            name.text(),
            Optional.of(parent),
            parameters,
            rates,
            epoch,
            options.find("plateFixed").map(Value::flag).orElse(parent.plateFixed())));
  }

  private static Helmert helmert(Options options, String prefix, double sign, Quantity... kinds) {
    BiFunction<String, Quantity, Xyz> three =
        (letter, kind) ->
            Xyz.of(
                Stream.of("x", "y", "z")
                    .mapToDouble(axis -> options.number(prefix + letter + axis, kind, 0))
                    .toArray());
    return new Helmert(
        three.apply("t", kinds[0]),
        three.apply("r", kinds[1]).times(sign),
        options.number(prefix + "scale", kinds[2], 0));
  }

  private static Ellipsoid ellipsoid(String name, Defined defined) {
    Options options = Options.NONE.with(defined.settings());
    double a = options.require("a", defined.source()).as(Quantity.LENGTH);
    Optional<Value> b = options.find("b");
    if (b.isPresent() == options.find("inverseFlattening").isPresent()) {
      throw new InputException(
          defined.source(), "ellipsoid " + name + " needs either b or inverseFlattening");
    }
    double f =
        b.isPresent()
            ? 1 - b.get().as(Quantity.LENGTH) / a
            : 1 / options.get("inverseFlattening").as(Quantity.NUMBER);
    if (!(a > 0 && f >= 0 && f <= MOST_FLATTENING)) {
      throw new InputException(
          defined.source(),
          "ellipsoid " + name + " needs a positive size and a flattening between 0 and 1/10");
    }
    return new Ellipsoid(name, a, f);
  }
}
