package org.tiepoint.tests.combination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Xyz;

/** The truth comes from the linear forms of the models, which the product does not use. */
class MonteCarloTest {
  private static final int TRIALS = 120;
  private static final double SOURCE_SIGMA = 0.8;
  private static final double TARGET_SIGMA = 0.3;
  private static final double[][] OFFSETS = {
    {4, 1}, {-3, 4}, {0, -5}, {13, 9}, {-12, 14}, {-9, -16}, {11, -15}
  };
  private static final int INNER = 3;
  private static final Map<String, Double> TRUTH = new HashMap<>();

  static {
    String names =
        "tx ty tz rx ry rz scale psiX psiY psiZ dA dMu dNu dAlpha dBeta delta omega psi epsilon";
    Random random = new Random(3);
    for (String name : names.split(" ")) {
      TRUTH.put(name, (name.startsWith("t") ? 100 : 2) * random.nextGaussian());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bursa, tx ty tz rx ry rz scale",
    "molodensky, tx ty tz psiX psiY psiZ scale",
    "veis, tx ty tz dA dMu dNu scale",
    "network-errors, psiX psiY psiZ scale",
    "hotine, tx ty tz rx ry rz dAlpha dBeta scale",
    "krakiwsky-thomson, tx ty tz rx ry rz dA dMu dNu scale",
    "vanicek-wells, omega psi epsilon tx ty tz delta scale",
    "krakiwsky-thomson-vanicek-wells, omega psi epsilon tx ty tz delta dA dMu dNu scale"
  })
  void sigmasMatchTheScatter(String model, String estimated) {
    Map<String, Double> truth =
        Stream.of(estimated.split(" ")).collect(Collectors.toMap(name -> name, TRUTH::get));
    Random random = new Random(model.length());
    Map<String, Double> squares = new TreeMap<>();
    double factors = 0;
    int freedom = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Map<String, Xyz> images = new HashMap<>();
      Result result = simulate(model, truth, random, images);
      for (ParameterResult each : result.parameters()) {
        if (each.role() == ParameterResult.Role.ESTIMATED) {
          double error = each.value() - truth.get(each.name().replaceFirst(".*\\.", ""));
          squares.merge(each.name(), Math.pow(error / each.sigma(), 2), Double::sum);
        }
      }
      PointResult carried = result.point("target", "A6");
      assertTrue(carried.transformed());
      for (int axis = 0; axis < 3; axis++) {
        double error = carried.position().minus(images.get("A6")).get(axis);
        squares.merge(
            "A6 " + axis, Math.pow(error / carried.covariance().sigma(axis), 2), Double::sum);
      }
      factors += result.statistics().vtpv();
      freedom += result.statistics().degreesOfFreedom();
    }
    // Four standard errors of a standard deviation, and of a variance.
    assertTrue(squares.size() >= truth.size() + 3);
    squares.forEach(
        (name, sum) -> assertEquals(1, Math.sqrt(sum / TRIALS), 4 / Math.sqrt(2.0 * TRIALS), name));
    assertEquals(1, factors / freedom, 4 * Math.sqrt(2.0 / freedom));
  }

  private static Result simulate(
      String model, Map<String, Double> truth, Random random, Map<String, Xyz> images) {
    Scene scene = new Scene();
    List<String> datums = truth.containsKey("omega") ? List.of("A", "B") : List.of("A");
    boolean zoned = model.contains("thomson") || "hotine".equals(model);
    Map<String, Xyz> target = new LinkedHashMap<>();
    for (String datum : datums) {
      double latitude = "A".equals(datum) ? 39 : -26;
      double longitude = "A".equals(datum) ? -98 : 133;
      Xyz origin = Scene.at(latitude, longitude, 500);
      Map<String, Xyz> source = new LinkedHashMap<>(Map.of(datum, origin));
      for (int i = 0; i < OFFSETS.length; i++) {
        Xyz r = Scene.at(latitude + OFFSETS[i][0], longitude + OFFSETS[i][1], 100 * i);
        Xyz image = image(truth, r, origin, zoned && i < INNER, model);
        images.put(datum + i, image);
        source.put(datum + i, r.plus(Scene.noise(random, SOURCE_SIGMA)));
        target.put(datum + i, image.plus(Scene.noise(random, TARGET_SIGMA)));
      }
      scene.network(datum, source, SOURCE_SIGMA, "initialPoint=" + datum, "innerZone=800 km");
    }
    target.remove("A6");
    return scene
        .network("target", target, TARGET_SIGMA)
        .combine(String.join(" ", datums), "target", model)
        .adjust("stationTests=false");
  }

  private static Xyz image(
      Map<String, Double> truth, Xyz r, Xyz origin, boolean inner, String model) {
    ToDoubleFunction<String> value = name -> truth.getOrDefault(name, 0.0);
    Function<String, Xyz> three =
        names -> Xyz.of(Stream.of(names.split(" ")).mapToDouble(value).toArray());
    List<Xyz> horizon = Ellipsoid.GRS80.geodetic(origin).horizon();
    Xyz up = horizon.get(2);
    Xyz d = inner ? Xyz.ZERO : r.minus(origin);
    Xyz datum =
        three
            .apply("rx ry rz")
            .plus(up.times(value.applyAsDouble("delta")))
            .minus(three.apply("omega psi epsilon"));
    Xyz veis = three.apply("dNu dMu dA");
    Xyz psi =
        three
            .apply("psiX psiY psiZ")
            .minus(horizon.get(0).times(veis.x()))
            .minus(horizon.get(1).times(veis.y()))
            .minus(up.times(veis.z()));
    double north = d.dot(horizon.get(0));
    double east = d.dot(horizon.get(1));
    double azimuth = Math.atan2(east, north);
    Xyz swing = horizon.get(1).times(north).minus(horizon.get(0).times(east));
    Xyz dip =
        horizon
            .get(0)
            .times(Math.cos(azimuth))
            .plus(horizon.get(1).times(Math.sin(azimuth)))
            .times(d.dot(up))
            .minus(up.times(Math.hypot(north, east)));
    Xyz turned =
        r.cross(datum)
            .plus(d.cross(psi))
            .plus(swing.times(value.applyAsDouble("dAlpha")))
            .plus(dip.times(value.applyAsDouble("dBeta")));
    Xyz scaled = "bursa".equals(model) || "vanicek-wells".equals(model) ? r : d;
    return r.plus(three.apply("tx ty tz"))
        .plus(turned.times(Scene.ARCSEC))
        .plus(scaled.times(value.applyAsDouble("scale") * 1e-6));
  }
}
