package org.tiepoint.combination.similarity.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.combination.similarity.InitialPoint;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.combination.similarity.Similarity;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Xyz;

/** ρ = t + c + (1 + κ) R (r − c). Its models differ in the centre c and the axes of R. */
abstract class SevenParameters implements CombinationModel {
  /** How much better a mirror image must fit to show that two axes are exchanged. */
  private static final double FAR_BETTER = 20;

  /** The centre, in the source's axes. */
  abstract InitialPoint centre(Combination combination, Survey source, Unknowns unknowns);

  /** Declares the rotations, and gives them about x, y and z. */
  abstract Function<State, Vector> rotations(Unknowns unknowns, List<Xyz> horizon, Xyz start);

  @Override
  public final void combine(Combination combination, Parameters parameters) {
    for (Survey source : combination.sources()) {
      join(combination, source, new Unknowns(combination, source, parameters));
    }
  }

  private void join(Combination combination, Survey source, Unknowns unknowns) {
    // No rotation takes left-handed axes, such as north, east, up, into right-handed ones.
    boolean exchange = rightHanded(source.space()) != rightHanded(combination.target().space());
    if (exchange) {
      unknowns.state(
          "axes",
          "x and y of network "
              + source.name()
              + " are exchanged first, to match the handedness of the target");
    }
    UnaryOperator<Vector> axes = exchange ? SevenParameters::exchanged : UnaryOperator.identity();
    UnaryOperator<Xyz> plain = point -> axes.apply(Vector.of(point)).value();
    List<Combination.CommonPoint> pairs = Similarity.placed(combination, source);
    List<Xyz> from = pairs.stream().map(pair -> plain.apply(pair.source().start())).toList();
    List<Xyz> to = pairs.stream().map(pair -> pair.target().start()).toList();
    Similarity start = Similarity.fit(from, to);
    if (mirrored(from, to, start)) {
      throw new InputException(
          combination.source(),
          ("networks %s and %s are mirror images, which no rotation joins; check the order and the signs of their"
                  + " coordinates, or the option axes of a local network")
              .formatted(source.name(), combination.target().name()));
    }
    InitialPoint origin = centre(combination, source, unknowns);
    Xyz centre = plain.apply(origin.position());
    Function<State, Vector> shift = unknowns.shift(start.apply(centre).minus(centre));
    Function<State, Vector> angles =
        rotations(unknowns, origin.horizon().stream().map(plain).toList(), start.angles());
    Function<State, Real> factor = unknowns.scaleFactor(start.factor());
    combination.transform(
        source,
        (point, position, state) ->
            Rotations.turn(angles.apply(state), axes.apply(position).minus(centre))
                .times(factor.apply(state))
                .plus(shift.apply(state))
                .plus(centre));
  }

  /** Three points, or any in one plane, fit their mirror image by turning over. */
  private static boolean mirrored(List<Xyz> from, List<Xyz> to, Similarity best) {
    if (from.size() < 4 || best.misfit() <= 1e-3 * Similarity.spread(to)) {
      return false;
    }
    List<Xyz> image = from.stream().map(point -> exchanged(Vector.of(point)).value()).toList();
    return FAR_BETTER * Similarity.fit(image, to).misfit() < best.misfit();
  }

  private static Vector exchanged(Vector r) {
    return new Vector(r.y(), r.x(), r.z());
  }

  private static boolean rightHanded(Space space) {
    return !(space instanceof Space.Local local) || local.east().cross(local.north()).z() > 0;
  }
}
