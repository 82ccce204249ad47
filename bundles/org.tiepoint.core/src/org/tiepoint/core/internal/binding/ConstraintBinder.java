package org.tiepoint.core.internal.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.core.Vocabulary;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.ConstraintKind;

/** Binds the constraints of one network. */
final class ConstraintBinder {
  private final BoundNetwork network;
  private final OptionRules rules;
  private final Diagnostics diagnostics;

  ConstraintBinder(BoundNetwork network, OptionRules rules, Diagnostics diagnostics) {
    this.network = network;
    this.rules = rules;
    this.diagnostics = diagnostics;
  }

  void bind(List<Constraint> constraints) {
    constraints.forEach(constraint -> diagnostics.attempt(() -> bind(constraint)));
    if (network.options().flag("free") && network.inner().isEmpty()) {
      network
          .inner()
          .add(new BoundNetwork.Inner(network.source(), network.points(), List.of(), Set.of()));
    }
  }

  private void bind(Constraint constraint) {
    Source place = Source.of(constraint);
    List<OptionSpec> specs =
        constraint.getKind() == ConstraintKind.WEIGHT ? Vocabulary.WEIGHT : List.of();
    Options options = Options.NONE.with(rules.of(specs).checked(constraint.getSettings()));
    List<Axis> axes =
        constraint.getComponents().stream()
            .map(name -> Axis.named(name, network.space(), place))
            .distinct()
            .toList();
    List<BoundStation> points = new ArrayList<>();
    for (String name : new LinkedHashSet<>(constraint.getPoints())) {
      diagnostics.attempt(() -> points.add(network.require(name, place)));
    }
    if (constraint.getKind() == ConstraintKind.INNER) {
      Set<Motion> motions = EnumSet.noneOf(Motion.class);
      constraint.getMotions().forEach(name -> motions.add(Motion.named(name, place)));
      network
          .inner()
          .add(
              new BoundNetwork.Inner(
                  place, points.isEmpty() ? network.points() : points, axes, motions));
    } else if (constraint.getKind() == ConstraintKind.FIX) {
      points.forEach(
          point -> diagnostics.attempt(() -> point.fix(given(point, axes, place), place)));
    } else {
      Value sigma = options.require("sigma", place);
      points.forEach(point -> diagnostics.attempt(() -> weight(point, axes, sigma, place)));
    }
  }

  private void weight(BoundStation point, List<Axis> named, Value sigma, Source place) {
    List<Axis> axes =
        given(point, named, place).stream()
            .filter(axis -> !named.isEmpty() || !point.leavesOut(axis.index()))
            .toList();
    List<Value> items = sigma.items();
    if (items.size() != 1 && items.size() != axes.size()) {
      throw sigma.fault("give one length, or one for each of " + Words.list(Axis.labels(axes)));
    }
    double[] sigmas = new double[axes.size()];
    Arrays.setAll(sigmas, i -> items.get(i % items.size()).as(Quantity.LENGTH));
    if (Arrays.stream(sigmas).anyMatch(each -> each <= 0)) {
      throw sigma.fault("it must be above zero; to hold point " + point + " exactly, fix it");
    }
    network
        .weighted()
        .add(new BoundNetwork.Weighted(place, point, axes, Covariance.ofSigmas(sigmas)));
  }

  /** The named components, which must be given; or else all that are given. */
  private List<Axis> given(BoundStation point, List<Axis> named, Source place) {
    List<Axis> axes = named;
    if (named.isEmpty()) {
      boolean horizon =
          !network.isLocal() && (point.given().geodetic() || point.basis() == Axis.HORIZON);
      axes = (horizon ? Axis.HORIZON : Axis.CARTESIAN).stream().filter(point::isGiven).toList();
    }
    List<Axis> missing = axes.stream().filter(axis -> !point.isGiven(axis)).toList();
    if (axes.isEmpty() || !missing.isEmpty()) {
      String what = missing.isEmpty() ? "coordinates" : Words.list(Axis.labels(missing));
      throw new InputException(
          place,
          "point %s has no given %s to be held to; add that at %s"
              .formatted(point, what, point.source()));
    }
    return axes;
  }
}
