package org.tiepoint.combination.known;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Combination;
import org.tiepoint.api.equations.CombinationModel;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.geodesy.Xyz;

/** Distances and angles from satellite coordinates as observations: Thomson (1976), 4.4. */
public final class DerivedObservations implements CombinationModel {
  private static final List<String> QUANTITIES = List.of("distance", "azimuth", "verticalAngle");

  @Override
  public void combine(Combination combination, Parameters parameters) {
    Value option = combination.options().get("quantities");
    KnownDatum.forEach(
        combination,
        parameters,
        (datum, space) -> {
          if ("datum-free".equals(option.text())) {
            datumFree(datum);
            return;
          }
          for (int[] line : datum.lines()) {
            // Both networks use the source's horizon, so an error of the shift turns neither.
            BiFunction<IntFunction<Vector>, State, Vector> local =
                (at, state) ->
                    space
                        .horizon(state.of(datum.common.get(line[0]).source()))
                        .local(at.apply(line[1]).minus(at.apply(line[0])));
            for (String name : new LinkedHashSet<>(option.names())) {
              datum.share(
                  name,
                  "distance".equals(name) ? "m" : "deg",
                  local.andThen(quantity(name, option))::apply,
                  line);
            }
          }
        });
  }

  private static Function<Vector, Real> quantity(String name, Value option) {
    return switch (name) {
      case "distance" -> Vector::norm;
      case "azimuth" -> line -> Real.atan2(line.y().negate(), line.x().negate()).plus(Math.PI);
      case "verticalAngle" -> line -> Real.atan2(line.z(), Real.hypot(line.x(), line.y()));
      default -> throw option.fault(Words.unknown("quantity", name, QUANTITIES));
    };
  }

  /**
   * The 3n - 6 quantities of a shape: each point's distance from the first, its angle from a base
   * line, and its turn about that line.
   */
  private static void datumFree(KnownDatum datum) {
    List<Xyz> lines =
        datum.common.stream()
            .map(pair -> pair.source().start().minus(datum.common.get(0).source().start()))
            .toList();
    int base = farthest(lines, Xyz::norm);
    int side = farthest(lines, line -> line.cross(lines.get(base)).norm());
    for (int i = 1; i < lines.size(); i++) {
      int point = i;
      datum.share("distance", "m", (at, state) -> line(at, point).norm(), 0, point);
      if (point != base) {
        datum.share(
            "spatialAngle",
            "deg",
            (at, state) ->
                Real.atan2(
                    line(at, base).cross(line(at, point)).norm(),
                    line(at, base).dot(line(at, point))),
            0,
            base,
            point);
      }
      if (point != base && point != side) {
        datum.share(
            "dihedralAngle",
            "deg",
            (at, state) -> {
              Vector axis = line(at, base);
              Vector first = axis.cross(line(at, side));
              Vector second = axis.cross(line(at, point));
              return Real.atan2(
                  first.cross(second).dot(axis).dividedBy(axis.norm()), first.dot(second));
            },
            0,
            base,
            side,
            point);
      }
    }
  }

  private static Vector line(IntFunction<Vector> at, int point) {
    return at.apply(point).minus(at.apply(0));
  }

  private static int farthest(List<Xyz> lines, ToDoubleFunction<Xyz> size) {
    return lines.indexOf(Collections.max(lines, Comparator.comparingDouble(size)));
  }
}
