package org.tiepoint.cli;

import static org.tiepoint.cli.TextTable.fixed;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.result.NetworkResult;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.report.view.Figures;
import org.tiepoint.report.view.Verdict;

/** The short account of a result that goes to standard output. */
final class Summary {
  private static final int MOST_ROWS = 20;
  private static final int MOST_PARAMETERS = 40;
  private static final int WORST_RESIDUALS = 5;

  private final Result result;
  private final PrintWriter out;

  private record Residual(ObservationResult observation, ObservationResult.Component component) {
    double size() {
      return Math.abs(component.standardized());
    }
  }

  Summary(Result result, PrintWriter out) {
    this.result = result;
    this.out = out;
  }

  void print() {
    verdict();
    statistics();
    TextTable datum = new TextTable(List.of());
    result.networks().forEach(network -> datum.add(network.name(), network.datum()));
    datum.print("Datum", out);
    TextTable conventions = new TextTable(List.of());
    result.conventions().forEach(conventions::add);
    conventions.print("Conventions", out);
    parameters();
    result.tables().forEach(each -> table(each, out));
    if (result.points().size() <= MOST_ROWS) {
      result.networks().forEach(this::points);
    }
    residuals();
  }

  private void verdict() {
    Statistics statistics = result.statistics();
    out.printf(
        "Adjusted %s in %s with the %s solver.%n",
        Words.count(result.points().size(), "point"),
        Words.count(statistics.iterations(), "iteration"),
        result.solver());
    out.println(Verdict.global(statistics));
    Verdict.failures(result).ifPresent(out::println);
    if (!result.warnings().isEmpty()) {
      out.println(Words.count(result.warnings().size(), "warning") + " on standard error.");
    }
  }

  private void statistics() {
    Statistics statistics = result.statistics();
    TextTable table = new TextTable(List.of());
    table.add("Observed values", String.valueOf(statistics.observations()));
    long unused = result.observations().stream().filter(each -> !each.used()).count();
    if (unused > 0) {
      table.add("Observations not used", String.valueOf(unused));
    }
    table.add("Unknowns", String.valueOf(statistics.unknowns()));
    table.add("Datum defect", String.valueOf(statistics.datumDefect()));
    table.add("Degrees of freedom", String.valueOf(statistics.degreesOfFreedom()));
    table.add("v'Pv", fixed(statistics.vtpv(), statistics.vtpv() < 10 ? 4 : 2));
    table.add("Variance factor", fixed(statistics.varianceFactor(), 3));
    table.print("Statistics", out);
  }

  private void parameters() {
    TextTable table = new TextTable(List.of("name", "value", "sigma", "unit"));
    for (ParameterResult each : result.parameters().stream().limit(MOST_PARAMETERS).toList()) {
      int decimals = Figures.decimals(each.sigma());
      table.add(
          each.name(),
          fixed(each.value(), decimals),
          fixed(each.sigma(), decimals),
          each.unit().symbol(),
          each.role() == ParameterResult.Role.ESTIMATED
              ? ""
              : each.role().name().toLowerCase(Locale.ROOT));
    }
    table.print("Parameters (sigmas a priori)", out);
    rest(result.parameters().size() - MOST_PARAMETERS, out);
  }

  static void table(Table findings, PrintWriter out) {
    TextTable table =
        new TextTable(
            findings.columns().stream()
                .map(each -> each.name() + (each.unit().isEmpty() ? "" : " [" + each.unit() + "]"))
                .toList());
    findings.rows().stream()
        .limit(MOST_ROWS)
        .forEach(row -> table.add(row.stream().map(Summary::cell).toList()));
    table.print(findings.title(), out);
    rest(findings.rows().size() - MOST_ROWS, out);
  }

  private static String cell(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value instanceof Double number ? fixed(number, 4) : value.toString();
  }

  private static void rest(int count, PrintWriter out) {
    if (count > 0) {
      out.println("  and " + count + " more, which --json writes");
    }
  }

  private void points(NetworkResult network) {
    boolean local = network.space() instanceof Space.Local;
    TextTable table =
        new TextTable(
            local
                ? List.of("point", "x [m]", "y [m]", "z [m]", "sx [mm]", "sy [mm]", "sz [mm]")
                : List.of(
                    "point", "lat [deg]", "lon [deg]", "h [m]", "sn [mm]", "se [mm]", "su [mm]"));
    result.points().stream()
        .filter(point -> point.network().equals(network.name()))
        .forEach(point -> table.add(row(point)));
    table.print("Points of " + network.name() + " (sigmas a priori)", out);
    mapAndGeoid(network);
  }

  private void mapAndGeoid(NetworkResult network) {
    TextTable map =
        new TextTable(
            List.of(
                "point",
                "easting [m]",
                "northing [m]",
                "scale",
                "convergence [deg]",
                "projection"));
    TextTable heights = new TextTable(List.of("point", "H [m]", "N [m]"));
    for (PointResult point : result.points()) {
      if (point.network().equals(network.name())) {
        point
            .grid()
            .ifPresent(
                grid ->
                    map.add(
                        point.id(),
                        fixed(grid.easting(), 4),
                        fixed(grid.northing(), 4),
                        fixed(grid.scale(), 8),
                        fixed(Math.toDegrees(grid.convergence()), 6),
                        grid.projection()));
        if (!Double.isNaN(point.geoidHeight())) {
          heights.add(
              point.id(), fixed(point.orthometricHeight(), 4), fixed(point.geoidHeight(), 4));
        }
      }
    }
    map.print("On the map", out);
    heights.print("Above the geoid", out);
  }

  private static List<String> row(PointResult point) {
    List<String> cells = new ArrayList<>(List.of(point.id()));
    Xyz position = point.position();
    point
        .geodetic()
        .ifPresentOrElse(
            place -> {
              cells.add(fixed(Math.toDegrees(place.latitude()), 9));
              cells.add(fixed(Math.toDegrees(place.longitude()), 9));
              cells.add(fixed(place.height(), 4));
            },
            () ->
                Stream.of(position.x(), position.y(), position.z())
                    .forEach(coordinate -> cells.add(fixed(coordinate, 4))));
    Covariance covariance =
        point.geodetic().isPresent() ? point.localCovariance() : point.covariance();
    for (int axis = 0; axis < 3; axis++) {
      cells.add("-".equals(cells.get(1 + axis)) ? "-" : fixed(1000 * covariance.sigma(axis), 1));
    }
    if (point.transformed()) {
      cells.add("transformed");
    } else if (!point.fixed().isEmpty()) {
      cells.add("fixed in " + String.join(", ", point.fixed()));
    }
    return cells;
  }

  private void residuals() {
    Comparator<Residual> bySize = Comparator.comparingDouble(Residual::size);
    PriorityQueue<Residual> worst = new PriorityQueue<>(bySize);
    for (ObservationResult observation : result.observations()) {
      for (ObservationResult.Component component : observation.components()) {
        if (observation.used() && !Double.isNaN(component.standardized())) {
          worst.add(new Residual(observation, component));
          if (worst.size() > WORST_RESIDUALS) {
            worst.remove();
          }
        }
      }
    }
    TextTable table =
        new TextTable(
            List.of("standardized", "residual", "unit", "redundancy", "observation", "source"));
    worst.stream().sorted(bySize.reversed()).forEach(residual -> table.add(row(residual)));
    table.print("Largest standardized residuals (adjusted minus observed)", out);
  }

  private static List<String> row(Residual residual) {
    ObservationResult observation = residual.observation();
    ObservationResult.Component component = residual.component();
    Unit unit = Figures.smallUnit(component.spec().residual());
    double value = unit.fromSi(component.residual());
    return List.of(
        fixed(component.standardized(), 2),
        fixed(value, Figures.decimals(Math.abs(value)) > 4 ? 4 : 2),
        unit.symbol(),
        fixed(component.redundancy(), 2),
        observation.type()
            + " "
            + String.join(" ", observation.points())
            + (observation.components().size() > 1 ? " (" + component.spec().name() + ")" : ""),
        observation.source().toString());
  }
}
