package org.tiepoint.combination.tworotation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.InitialPoint;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.combination.similarity.Similarity;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Xyz;

/** A source network on a classical datum, and the parts from which the models are built. */
record Terrestrial(
    Combination combination, Survey network, Unknowns unknowns, InitialPoint origin) {
  /** The sources of a combination. */
  static List<Terrestrial> of(Combination combination, Parameters parameters) {
    combination.target().geocentric(combination.source());
    List<Terrestrial> all = new ArrayList<>();
    for (Survey source : combination.sources()) {
      source.geocentric(combination.source());
      Unknowns unknowns = new Unknowns(combination, source, parameters);
      all.add(
          new Terrestrial(
              combination,
              source,
              unknowns,
              InitialPoint.of(combination, source).statedIn(unknowns)));
    }
    return all;
  }

  /** t + r. */
  Part shift() {
    Function<State, Vector> shift =
        unknowns.shift(
            Similarity.centroid(
                Similarity.placed(combination, network).stream()
                    .map(pair -> pair.target().start().minus(pair.source().start()))
                    .toList()));
    return (position, state) -> position.plus(shift.apply(state));
  }

  /** (1 + κ) r. */
  Part scale() {
    Function<State, Real> factor = unknowns.scaleFactor(1);
    return (position, state) -> position.times(factor.apply(state));
  }

  /** t + R(ε) r. */
  Part datum() {
    Part shift = shift();
    return Part.turning(unknowns.datumRotations(Xyz.ZERO)).then(shift);
  }

  /** t + R(Δ u) r: a datum that can be misaligned only about the normal of its initial point. */
  Part datumAboutNormal() {
    Part shift = shift();
    Function<State, Real> delta = unknowns.rotation("delta", 0);
    Xyz up = origin.horizon().get(2);
    Part turn = (position, state) -> Rotations.turnAbout(up, delta.apply(state), position);
    return turn.then(shift);
  }

  /** R(ψ) d, with ψ estimated in the horizon of the initial point. */
  Part orientationError() {
    return Part.turning(unknowns.horizonRotations(origin.horizon(), Xyz.ZERO));
  }

  /** The part, applied to the vector from the initial point. */
  Part aboutOrigin(Part part) {
    Xyz centre = origin.position();
    return (position, state) -> part.apply(position.minus(centre), state).plus(centre);
  }

  void transform(Part whole) {
    combination.transform(network, (point, position, state) -> whole.apply(position, state));
  }

  /** The datum acts on all points, the network's error on the outer zone: Thomson (1976), 8.2. */
  void transformInZones(Zones zones, Part datum, Part error) {
    boolean system = "system".equals(combination.options().get("scaleOf").text());
    unknowns.state(
        "scale",
        system
            ? "of the system, for all points"
            : "of the network, about the initial point, in the outer zone");
    Part scale = scale();
    Part inner = system ? scale.then(datum) : datum;
    Part outer = aboutOrigin(system ? error : error.then(scale)).then(inner);
    combination.transform(
        network,
        (point, position, state) -> (zones.isInner(point) ? inner : outer).apply(position, state));
  }
}
