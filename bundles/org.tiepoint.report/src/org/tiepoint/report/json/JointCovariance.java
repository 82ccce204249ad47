package org.tiepoint.report.json;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;

/** The full covariance of chosen points. */
record JointCovariance(Json json, Result result) {
  /** Up to so many points, it is written unasked. */
  private static final int FEW = 200;

  private static final int MOST = 2000;

  void write() throws IOException {
    List<Integer> chosen = chosen();
    if (!chosen.isEmpty()) {
      List<Real> functions =
          chosen.stream()
              .flatMap(
                  i -> result.solution().of(result.points().get(i).station()).components().stream())
              .toList();
      json.object(
          "covariance",
          () -> {
            json.list("points", chosen, json::integer);
            json.numbers("triangle", result.solution().covariance(functions).toTriangle());
          });
    }
  }

  private List<Integer> chosen() {
    List<PointResult> points = result.points();
    Value option =
        new Value(
            "fullCovariance",
            result.settings().getOrDefault("fullCovariance", points.size() <= FEW ? "all" : "none"),
            Source.NONE);
    if ("none".equals(option.written())) {
      return List.of();
    }
    Set<String> ids = points.stream().map(PointResult::id).collect(Collectors.toSet());
    Set<String> names = "all".equals(option.written()) ? ids : new LinkedHashSet<>(option.names());
    names.stream()
        .filter(name -> !ids.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw option.fault(Words.unknown("point", name, ids));
            });
    if (names.size() > MOST) {
      throw option.fault("it can be written for up to " + MOST + " points; list them");
    }
    return IntStream.range(0, points.size())
        .filter(i -> names.contains(points.get(i).id()))
        .boxed()
        .toList();
  }
}
