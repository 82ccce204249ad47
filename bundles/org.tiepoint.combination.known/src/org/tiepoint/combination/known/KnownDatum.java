package org.tiepoint.combination.known;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.result.Table;
import org.tiepoint.combination.similarity.Rotations;
import org.tiepoint.combination.similarity.Unknowns;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;

/**
 * A source whose datum in the target is known, and the means to say that a quantity is the same in
 * both.
 */
final class KnownDatum {
  final Combination combination;
  final Survey source;
  final List<Combination.CommonPoint> common;

  private final Parameters parameters;
  private final Function<State, Vector> shift;
  private final Function<State, Vector> angles;
  private final Function<State, Real> factor;
  private final List<Shared> quantities = new ArrayList<>();

  /**
   * A function of the common points' positions on the source's datum, which are found by number.
   */
  @FunctionalInterface
  interface Derived {
    Real of(IntFunction<Vector> position, State state);
  }

  private record Shared(String name, Unit unit, Derived function) {}

  KnownDatum(Combination combination, Survey source, Parameters parameters) {
    this.combination = combination;
    this.source = source;
    this.parameters = parameters;
    common = combination.commonPoints(source);
    combination.target().geocentric(combination.source());
    Unknowns known = new Unknowns(combination, source, parameters).known();
    shift = known.shift(Xyz.ZERO);
    angles = known.datumRotations(Xyz.ZERO);
    factor = known.scaleFactor(1);
  }

  /** Lets a model speak of each source in turn. */
  static void forEach(
      Combination combination,
      Parameters parameters,
      BiConsumer<KnownDatum, Space.Geocentric> model) {
    for (Survey source : combination.sources()) {
      KnownDatum datum = new KnownDatum(combination, source, parameters);
      model.accept(datum, source.geocentric(combination.source()));
      datum.impose();
    }
  }

  Vector intoTarget(Vector position, State state) {
    return Rotations.turn(angles.apply(state), position)
        .times(factor.apply(state))
        .plus(shift.apply(state));
  }

  /** A point of the target, on the source's datum. */
  Vector fromTarget(Station point, State state) {
    return Rotations.turnBack(angles.apply(state), state.of(point).minus(shift.apply(state)))
        .times(Real.of(1).dividedBy(factor.apply(state)));
  }

  /** Says that a quantity of these common points is the same in both networks. */
  void share(String name, String unit, Derived function, int... points) {
    quantities.add(
        new Shared(
            name
                + IntStream.of(points)
                    .mapToObj(i -> " " + common.get(i).source().name())
                    .collect(Collectors.joining()),
            Unit.of(unit),
            function));
  }

  /** The pairs of common points that the option {@code lines} names, or else a star. */
  List<int[]> lines() {
    Optional<Value> option = combination.options().find("lines");
    if (option.isEmpty()) {
      return IntStream.range(1, common.size()).mapToObj(i -> new int[] {0, i}).toList();
    }
    List<String> names = common.stream().map(pair -> pair.source().name()).toList();
    int[] tree = IntStream.range(0, names.size()).toArray();
    List<int[]> lines = new ArrayList<>();
    for (Value item : option.get().items()) {
      int[] ends =
          item.split(" ").stream()
              .filter(word -> !word.written().isEmpty())
              .mapToInt(word -> names.indexOf(word.text()))
              .toArray();
      if (ends.length != 2 || Math.min(ends[0], ends[1]) < 0) {
        throw item.fault("'" + item.written() + "' is not a pair of common points");
      }
      int from = tree[ends[0]];
      int to = tree[ends[1]];
      if (from == to) {
        throw item.fault(
            "'"
                + item.written()
                + "' closes a loop, and so follows from the other lines; leave it out");
      }
      Arrays.setAll(tree, i -> tree[i] == from ? to : tree[i]);
      lines.add(ends);
    }
    return lines;
  }

  /**
   * Conditions between the two networks' unknowns are the derived observations with their
   * propagated covariance.
   */
  private void impose() {
    for (Shared each : quantities) {
      parameters.add(
          Equations.exact(
              state -> {
                Real gap =
                    inSource(each, state)
                        .minus(
                            each.function()
                                .of(i -> fromTarget(common.get(i).target(), state), state));
                return List.of(each.unit().quantity() == Quantity.ANGLE ? gap.wrap() : gap);
              }));
    }
    combination.carry(source, (point, position, state) -> intoTarget(position, state));
    parameters.report(this::table);
  }

  private Real inSource(Shared quantity, State state) {
    return quantity.function().of(i -> state.of(common.get(i).source()), state);
  }

  private Table table(Solution solution) {
    List<List<Object>> rows = new ArrayList<>();
    for (Shared each : quantities) {
      Real value = inSource(each, solution);
      Unit small = each.unit().quantity() == Quantity.ANGLE ? Unit.of("arcsec") : each.unit();
      rows.add(
          List.of(
              each.name(),
              each.unit().fromSi(value.value()),
              each.unit().symbol(),
              small.fromSi(solution.covariance(List.of(value)).sigma(0)),
              small.symbol()));
    }
    return new Table(
        combination.prefix(source) + "shared",
        "What both networks share, after the adjustment",
        Stream.of("quantity", "value", "unit", "sigma", "sigmaUnit")
            .map(name -> new Table.Column(name, ""))
            .toList(),
        rows);
  }
}
