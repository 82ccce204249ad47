package org.tiepoint.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiepoint.api.result.ErrorEllipse;
import org.tiepoint.api.result.Levels;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GridPosition;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.report.view.Sheet.Column;

/** The points, observations and parameters of a result, as every table shows them. */
public final class Sheets {
  private static final double MILLI = 1000;

  /** One measured number of an observation. */
  public record Reading(ObservationResult observation, ObservationResult.Component value) {
    double small(double size) {
      return Figures.smallUnit(value.spec().residual()).fromSi(size);
    }
  }

  private Sheets() {}

  /** Coordinates, with a priori sigmas and confidence ellipses. */
  public static Sheet<PointResult> points(Result result) {
    Levels levels = result.statistics().levels();
    List<Column<PointResult>> columns =
        new ArrayList<>(
            List.of(
                Column.text("id", PointResult::id),
                Column.text("network", PointResult::network),
                Column.number(
                    "lat [deg]",
                    9,
                    point ->
                        Math.toDegrees(
                            point.geodetic().map(Geodetic::latitude).orElse(Double.NaN))),
                Column.number(
                    "lon [deg]",
                    9,
                    point ->
                        Math.toDegrees(
                            point.geodetic().map(Geodetic::longitude).orElse(Double.NaN))),
                Column.number(
                    "h [m]", 4, point -> point.geodetic().map(Geodetic::height).orElse(Double.NaN)),
                Column.number(
                    "easting [m]",
                    4,
                    point -> point.grid().map(GridPosition::easting).orElse(Double.NaN)),
                Column.number(
                    "northing [m]",
                    4,
                    point -> point.grid().map(GridPosition::northing).orElse(Double.NaN)),
                Column.number("H [m]", 4, PointResult::orthometricHeight)));
    IntStream.range(0, 3)
        .forEach(
            axis ->
                columns.add(
                    Column.number(
                        "xyz".charAt(axis) + " [m]", 4, point -> point.position().get(axis))));
    IntStream.range(0, 3)
        .forEach(
            axis ->
                columns.add(
                    Column.number(
                        "s" + "neu".charAt(axis) + " [mm]",
                        1,
                        point ->
                            Double.isNaN(point.position().get(axis)) && point.geodetic().isEmpty()
                                ? Double.NaN
                                : MILLI * point.localCovariance().sigma(axis))));
    Function<PointResult, ErrorEllipse> ellipse =
        point ->
            Double.isNaN(point.position().x())
                ? new ErrorEllipse(Double.NaN, Double.NaN, Double.NaN)
                : levels.ellipse(point);
    columns.add(Column.number("major [mm]", 1, point -> MILLI * ellipse.apply(point).major()));
    columns.add(Column.number("minor [mm]", 1, point -> MILLI * ellipse.apply(point).minor()));
    columns.add(
        Column.number("azimuth [deg]", 0, point -> Math.toDegrees(ellipse.apply(point).azimuth())));
    columns.add(
        Column.text(
            "state",
            point ->
                point.transformed()
                    ? "transformed"
                    : point.fixed().isEmpty()
                        ? ""
                        : "fixed in " + String.join(" ", point.fixed())));
    return new Sheet<>("Points", result.points(), columns).trimmed();
  }

  /** One row for each measured number. */
  public static Sheet<Reading> observations(List<ObservationResult> observations) {
    List<Reading> rows =
        observations.stream()
            .flatMap(each -> each.components().stream().map(value -> new Reading(each, value)))
            .toList();
    return new Sheet<>(
            "Observations",
            rows,
            List.of(
                Column.text("type", row -> row.observation().type()),
                Column.text("points", row -> String.join(" ", row.observation().points())),
                Column.text(
                    "value",
                    row ->
                        row.observation().components().size() > 1 ? row.value().spec().name() : ""),
                new Column<>(
                    "observed",
                    row ->
                        Figures.largeUnit(row.value().spec().quantity())
                            .fromSi(row.value().observed()),
                    row -> row.value().spec().quantity() == Quantity.LENGTH ? 4 : 8),
                Column.text(
                    "unit", row -> Figures.largeUnit(row.value().spec().quantity()).symbol()),
                Column.number("residual", 2, row -> row.small(row.value().residual())),
                Column.number("sigma", 2, row -> row.small(row.value().sigma())),
                Column.number("detectable", 1, row -> row.small(row.value().detectable())),
                Column.text(
                    "their unit", row -> Figures.smallUnit(row.value().spec().residual()).symbol()),
                Column.number("redundancy", 2, row -> row.value().redundancy()),
                Column.number("standardized", 2, row -> row.value().standardized()),
                Column.number(
                    "test",
                    2,
                    row ->
                        row.observation()
                            .test()
                            .map(ObservationResult.Test::baarda)
                            .orElse(Double.NaN)),
                Column.text("state", Sheets::state),
                Column.text("reductions", Sheets::reductions),
                Column.<Reading>text("source", row -> row.observation().source())))
        .trimmed();
  }

  /** The parameters, each in its own unit. */
  public static Sheet<ParameterResult> parameters(Result result) {
    return new Sheet<>(
        "Parameters",
        result.parameters(),
        List.of(
            Column.text("name", ParameterResult::name),
            new Column<>("value", ParameterResult::value, row -> Figures.decimals(row.sigma())),
            new Column<>("sigma", ParameterResult::sigma, row -> Figures.decimals(row.sigma())),
            Column.text("unit", row -> row.unit().symbol()),
            Column.text("role", row -> row.role().name().toLowerCase(Locale.ROOT))));
  }

  private static String state(Reading row) {
    if (!row.observation().used()) {
      return "not used";
    }
    return Verdict.failed(row.observation())
        ? "FAILED"
        : row.observation().test().isEmpty() && !Double.isNaN(row.value().residual())
            ? "unchecked"
            : "";
  }

  private static String reductions(Reading row) {
    boolean first = row.value().equals(row.observation().components().get(0));
    return row.observation().reductions().stream()
        .filter(each -> first)
        .map(each -> each.name() + " " + Figures.small(each.value(), each.quantity()))
        .collect(Collectors.joining("; "));
  }
}
