package org.tiepoint.tests.combination;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.CombinationRequest;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.ModelFactory;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.tests.Runs;

/** Builds a project of coordinate sets and combinations. */
final class Scene {
  static final double ARCSEC = Math.PI / 648_000;
  private final Project project = ModelFactory.eINSTANCE.createProject();
  private int line;

  /** The place at a latitude and longitude in degrees. */
  static Xyz at(double latitude, double longitude, double height) {
    return Ellipsoid.GRS80.cartesian(
        new Geodetic(Math.toRadians(latitude), Math.toRadians(longitude), height));
  }

  static Xyz noise(Random random, double sigma) {
    return new Xyz(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(sigma);
  }

  /** Points P0, P1 and so on, scattered about a centre. */
  static Map<String, Xyz> cloud(Random random, int count, Xyz centre, double size) {
    Map<String, Xyz> points = new LinkedHashMap<>();
    List<Xyz> horizon = Ellipsoid.GRS80.geodetic(centre).horizon();
    for (int i = 0; i < count; i++) {
      Xyz offset = noise(random, size);
      points.put(
          "P" + i,
          centre
              .plus(horizon.get(0).times(offset.x()))
              .plus(horizon.get(1).times(offset.y()))
              .plus(horizon.get(2).times(offset.z() / 50)));
    }
    return points;
  }

  static Map<String, Xyz> map(Map<String, Xyz> points, UnaryOperator<Xyz> function) {
    Map<String, Xyz> images = new LinkedHashMap<>(points);
    images.replaceAll((name, point) -> function.apply(point));
    return images;
  }

  /** The points with these numbers. */
  static Map<String, Xyz> part(Map<String, Xyz> points, int from, int to) {
    Map<String, Xyz> some = new LinkedHashMap<>();
    IntStream.range(from, to).forEach(i -> some.put("P" + i, points.get("P" + i)));
    return some;
  }

  /** The row of a table whose first cells are these, by heading. */
  static Map<String, Object> row(Table table, Object... key) {
    List<Object> cells =
        table.rows().stream()
            .filter(row -> row.subList(0, key.length).equals(List.of(key)))
            .findFirst()
            .orElseThrow();
    return IntStream.range(0, cells.size())
        .boxed()
        .collect(Collectors.toMap(i -> table.columns().get(i).name(), cells::get));
  }

  static List<Object> suspects(Result result) {
    Table table = result.table("station-tests");
    return table.column("point").subList(0, Collections.frequency(table.column("suspect"), true));
  }

  /** Coordinates with one sigma; with none, if that is zero. */
  Scene network(String name, Map<String, Xyz> points, double sigma, String... settings) {
    Network network = Elements.network(project, next(), name);
    Runs.options(settings).forEach((option, value) -> Elements.set(network, option, value));
    points.forEach(
        (id, point) ->
            Elements.point(network, next(), id, CoordinateForm.CARTESIAN, point.toArray()));
    if (sigma > 0) {
      Elements.set(
          constrain(name, ConstraintKind.WEIGHT, List.copyOf(points.keySet())),
          "sigma",
          sigma,
          Quantity.LENGTH);
    }
    return this;
  }

  Constraint constrain(String network, ConstraintKind kind, List<String> points) {
    return Elements.constraint(
        Elements.network(project, next(), network), next(), kind, points, List.of());
  }

  Scene vector(String network, String from, String to, Xyz difference, double sigma) {
    Elements.set(
        Elements.measurement(
            Elements.network(project, next(), network),
            next(),
            "vector",
            List.of(from, to),
            difference.toArray()),
        "sigma",
        sigma,
        Quantity.LENGTH);
    return this;
  }

  /** The sources are separated by spaces. */
  Scene combine(String sources, String target, String model, String... settings) {
    CombinationRequest request = next().mark(ModelFactory.eINSTANCE.createCombinationRequest());
    request.setModel(model);
    request.getSources().addAll(List.of(sources.split(" ")));
    request.setTarget(target);
    Runs.options(settings).forEach((option, value) -> Elements.set(request, option, value));
    project.getCombinations().add(request);
    return this;
  }

  Result adjust(String... settings) {
    project.getOverrides().clear();
    Runs.options(settings)
        .forEach(
            (option, value) ->
                project.getOverrides().add(Elements.setting(Source.NONE, option, value)));
    return Runs.adjust(project);
  }

  /** Adjusts two coordinate sets, "a" and "b". */
  static Result pair(
      String model,
      Map<String, Xyz> from,
      double fromSigma,
      Map<String, Xyz> to,
      double toSigma,
      String... settings) {
    return new Scene()
        .network("a", from, fromSigma)
        .network("b", to, toSigma)
        .combine("a", "b", model, settings)
        .adjust();
  }

  private Source next() {
    return new Source("scene", ++line);
  }
}
