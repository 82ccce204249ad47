package org.tiepoint.report.json;

import java.io.IOException;
import java.util.Locale;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.Levels;
import org.tiepoint.api.result.NetworkResult;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Quantity;

/** Writes the result JSON, format 1. */
public final class JsonExporter implements ResultExporter {
  private static final int FORMAT = 1;

  @Override
  public void write(Result result, Output output) throws IOException {
    try (Json json = new Json(output.open())) {
      json.object(() -> document(result, json));
    }
  }

  private static void document(Result result, Json json) throws IOException {
    Statistics statistics = result.statistics();
    json.put("format", FORMAT);
    json.object("statistics", () -> statistics(statistics, json));
    json.texts("inputs", result.inputs());
    json.texts("settings", result.settings());
    json.texts("conventions", result.conventions());
    json.put("solver", result.solver());
    json.put(
        "scaleObserved",
        result.observations().stream()
            .filter(each -> each.used() && each.points().size() > 1)
            .anyMatch(each -> each.components().get(0).spec().quantity() == Quantity.LENGTH));
    json.texts("warnings", result.warnings().stream().map(Diagnostic::toString).toList());
    json.objects("networks", result.networks(), network -> network(network, json));
    json.objects("parameters", result.parameters(), parameter -> parameter(parameter, json));
    json.objects("tables", result.tables(), table -> table(table, json));
    json.objects("points", result.points(), new PointMembers(json, statistics.levels())::write);
    json.objects(
        "observations", result.observations(), new ObservationMembers(json, statistics)::write);
    new JointCovariance(json, result).write();
  }

  private static void statistics(Statistics statistics, Json json) throws IOException {
    json.put("observations", statistics.observations());
    json.put("unknowns", statistics.unknowns());
    json.put("datumDefect", statistics.datumDefect());
    json.put("degreesOfFreedom", statistics.degreesOfFreedom());
    json.put("vtpv", statistics.vtpv());
    json.put("varianceFactor", statistics.varianceFactor());
    json.put("iterations", statistics.iterations());
    // A run that does not converge has no result.
    json.put("converged", true);
    Levels levels = statistics.levels();
    json.put("confidence", levels.confidence());
    json.put("significance", levels.significance());
    json.put("power", levels.power());
    json.put("baardaBound", levels.baardaBound());
    json.put("popeBound", levels.popeBound());
    if (statistics.globalTest().isPresent()) {
      Statistics.GlobalTest test = statistics.globalTest().get();
      json.object(
          "globalTest",
          () -> {
            json.put("lower", test.lower());
            json.put("upper", test.upper());
            json.put("passed", test.passed());
          });
    }
  }

  private static void network(NetworkResult network, Json json) throws IOException {
    json.put("name", network.name());
    json.put("datum", network.datum());
    if (network.space() instanceof Space.Geocentric geocentric) {
      Ellipsoid ellipsoid = geocentric.ellipsoid();
      json.put("space", "geocentric");
      json.object(
          "ellipsoid",
          () -> {
            json.put("name", ellipsoid.name());
            json.put("a", ellipsoid.a());
            json.put("f", ellipsoid.f());
          });
    } else if (network.space() instanceof Space.Local local) {
      json.put("space", "local");
      json.numbers("north", local.north().toArray());
      json.numbers("east", local.east().toArray());
    }
  }

  private static void parameter(ParameterResult parameter, Json json) throws IOException {
    json.put("name", parameter.name());
    json.put("value", parameter.value());
    json.put("sigma", parameter.sigma());
    json.put("unit", parameter.unit().symbol());
    json.put("role", parameter.role().name().toLowerCase(Locale.ROOT));
  }

  private static void table(Table table, Json json) throws IOException {
    json.put("id", table.id());
    json.put("title", table.title());
    json.texts("columns", table.columns().stream().map(Table.Column::name).toList());
    json.texts("units", table.columns().stream().map(Table.Column::unit).toList());
    json.list("rows", table.rows(), json::cells);
  }
}
