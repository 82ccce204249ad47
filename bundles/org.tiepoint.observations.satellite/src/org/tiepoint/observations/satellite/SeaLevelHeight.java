package org.tiepoint.observations.satellite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/** A levelled height that serves only for the {@link EllipsoidFit} after the adjustment. */
public final class SeaLevelHeight implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Station station = observation.point("at");
    Value geoidHeight =
        observation
            .options()
            .find("geoidHeight")
            .orElseGet(() -> station.options().require("geoidHeight", observation.source()));
    Map<Survey, Fit> fits =
        parameters.shared(Fits.class, () -> new Fits(new HashMap<>())).byNetwork();
    String prefix = fits.isEmpty() ? "" : observation.network().name() + ".";
    fits.computeIfAbsent(observation.network(), network -> new Fit(observation, parameters, prefix))
        .geoidHeights
        .put(observation, geoidHeight.as(Quantity.LENGTH));
    return Equations.NONE;
  }

  /** The fit weights all heights alike, so they need no sigma. */
  @Override
  public Optional<Covariance> addedCovariance(Observation observation) {
    return Optional.of(Covariance.ofSigmas(0));
  }

  private record Fits(Map<Survey, Fit> byNetwork) {}

  /** The heights of one network, and their two tables. */
  private static final class Fit {
    private final Map<Observation, Double> geoidHeights = new LinkedHashMap<>();
    private final Ellipsoid ellipsoid;
    private final Optional<Xyz> centre;
    private final Source source;
    private final Diagnostics diagnostics;

    Fit(Observation first, Parameters parameters, String prefix) {
      source = first.source();
      diagnostics = parameters.diagnostics();
      ellipsoid = first.network().geocentric(source).ellipsoid();
      centre = first.options().find("geocentre").map(Fit::shift);
      parameters.report(
          solution ->
              new Table(
                  prefix + "ellipsoidFit",
                  "Geocentre (add it to the coordinates) and best ellipsoid",
                  columns("name", "value", "sigma"),
                  fit(solution).map(Fit::summary).orElse(List.of())));
      parameters.report(
          solution ->
              new Table(
                  prefix + "geoidDifferences",
                  "Geoid heights from the coordinates, minus the given ones",
                  columns("station", "difference", "residual"),
                  fit(solution).map(this::differences).orElse(List.of())));
    }

    private static Xyz shift(Value value) {
      if (value.items().size() != 3) {
        throw value.fault("give three lengths, like [15, 27, 8] m");
      }
      return Xyz.of(value.items().stream().mapToDouble(item -> item.as(Quantity.LENGTH)).toArray());
    }

    private Optional<EllipsoidFit> fit(Solution solution) {
      List<EllipsoidFit.Height> heights = new ArrayList<>();
      geoidHeights.forEach(
          (height, geoid) ->
              heights.add(
                  new EllipsoidFit.Height(
                      solution.of(height.point("at")).value(), height.value(0), geoid)));
      Optional<EllipsoidFit> fit =
          centre
              .map(known -> EllipsoidFit.about(ellipsoid, heights, known))
              .or(() -> EllipsoidFit.of(ellipsoid, heights));
      if (fit.isEmpty()) {
        diagnostics.warning(
            source,
            "the geocentre is not fitted: that takes five or more heights, spread over the earth; add some, or give geocentre = [x, y, z] m");
      }
      return fit;
    }

    private static List<List<Object>> summary(EllipsoidFit fit) {
      return List.of(
          List.of("x0", fit.centre().x(), fit.centreSigma().x()),
          List.of("y0", fit.centre().y(), fit.centreSigma().y()),
          List.of("z0", fit.centre().z(), fit.centreSigma().z()),
          List.of("a", fit.semiMajorAxis(), fit.axisSigma()),
          List.of("scatter", fit.scatter(), Double.NaN));
    }

    private List<List<Object>> differences(EllipsoidFit fit) {
      Iterator<Double> differences = fit.differences().iterator();
      List<List<Object>> rows = new ArrayList<>();
      for (Observation height : geoidHeights.keySet()) {
        double difference = differences.next();
        rows.add(
            List.of(
                height.point("at").name(),
                difference,
                difference - (fit.semiMajorAxis() - ellipsoid.a())));
      }
      return rows;
    }

    private static List<Table.Column> columns(String label, String first, String second) {
      return List.of(
          new Table.Column(label, ""), new Table.Column(first, "m"), new Table.Column(second, "m"));
    }
  }
}
