package org.tiepoint.formats.csv;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Point;

/** Reads points. Coordinates with sigmas are observations too. */
final class PointRows implements Consumer<Row> {

  private static final Set<String> SUMS = Set.of("total", "sum", "mean", "average");
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> HORIZON = List.of("north", "east", "up");
  private static final List<OptionSpec> OPTIONS =
      List.of(
          OptionColumns.option("description", "text"),
          OptionColumns.option("geoidHeight", "length"),
          OptionColumns.option("xi", "angle"),
          OptionColumns.option("eta", "angle"),
          OptionColumns.option("projection", "text"),
          OptionColumns.option("dimension", "integer"));

  private final ImportContext context;
  private final Column id;
  private final CoordinateForm form;

  /** By axis, those that the table has. */
  private final SortedMap<Integer, Column> coordinates = new TreeMap<>();

  private final boolean orthometric;
  private final boolean errorsInHorizon;
  private final ErrorColumns errors;
  private final OptionColumns options;
  private final Optional<Column> fixed;
  private final Map<String, Source> seen = new HashMap<>();

  PointRows(Header header, ImportContext context) {
    this.context = context;
    id = header.require("id");
    if (header.has("x", "y")) {
      form = CoordinateForm.CARTESIAN;
      takePlace(header.require("x"), header.require("y"));
    } else if (header.has("easting", "northing")) {
      form = CoordinateForm.PROJECTED;
      takePlace(header.require("easting"), header.require("northing"));
    } else if (header.has("lat", "lon")) {
      form = CoordinateForm.GEODETIC;
      takePlace(header.require("lat"), header.require("lon"));
    } else if (header.has("e") && header.has("n")) {
      form = CoordinateForm.PROJECTED;
      takePlace(header.require("e"), header.require("n"));
    } else {
      form = header.has("z") ? CoordinateForm.CARTESIAN : CoordinateForm.GEODETIC;
    }
    Optional<Column> height =
        form == CoordinateForm.CARTESIAN
            ? header.take("z").or(() -> header.take("h", "H"))
            : header.take("h");
    orthometric = height.isEmpty() && form != CoordinateForm.CARTESIAN && header.has("H");
    (orthometric ? header.take("H") : height).ifPresent(column -> coordinates.put(2, column));
    checkCapitalHeight(header);
    if (coordinates.isEmpty()) {
      throw new InputException(
          header.source(),
          "the header names no coordinates; use x, y, z, or lat, lon, h, or easting, northing");
    }
    coordinates.forEach((axis, column) -> column.unit(quantity(axis)));
    errorsInHorizon =
        header.has("sn", "su", "cnn")
            || form != CoordinateForm.CARTESIAN && !header.has("sx", "sz", "cxx");
    List<String> names = components().stream().map(name -> name.substring(0, 1)).toList();
    errors = new ErrorColumns(header, names, Collections.nCopies(names.size(), Quantity.LENGTH));
    options = new OptionColumns(header, OPTIONS);
    fixed = header.take("fixed", "fix");
  }

  @Override
  public void accept(Row row) {
    String name = row.name(id);
    if (SUMS.contains(name.toLowerCase(Locale.ROOT))) {
      context
          .diagnostics()
          .warning(
              row.source(),
              "'" + name + "' is read as a point; if this row sums up the others, remove it");
    }
    Source earlier = seen.putIfAbsent(name, row.source());
    if (earlier != null) {
      throw new InputException(
          row.source(),
          "point "
              + name
              + " is already at line "
              + earlier.line()
              + "; if they are two marks, rename one");
    }
    double[] values = {Double.NaN, Double.NaN, Double.NaN};
    coordinates.forEach(
        (axis, column) -> values[axis] = row.number(column, column.unit(quantity(axis))));
    Point point =
        Arrays.stream(values).allMatch(Double::isNaN)
            ? Elements.point(context.network(), row.source(), name)
            : Elements.point(context.network(), row.source(), name, form, values);
    point.setOrthometric(orthometric);
    options.apply(row, point);
    Optional<Covariance> covariance = errors.of(row);
    if (fixed.filter(row::flag).isPresent()) {
      Elements.constraint(
          context.network(), row.source(), ConstraintKind.FIX, List.of(name), List.of());
    } else if (covariance.isPresent()) {
      observe(row, point, covariance.get());
    } else if (!errors.isEmpty()) {
      context
          .diagnostics()
          .warning(
              row.source(),
              "point " + name + " has no sigmas, so its coordinates are only start values");
    }
  }

  /** Where all the headings have capitals, H may be the h that has lost its case. */
  private void checkCapitalHeight(Header header) {
    if (orthometric
        && coordinates.values().stream()
            .allMatch(column -> Character.isUpperCase(column.name().charAt(0)))
        && "H".equals(coordinates.get(2).name())
        && Character.isUpperCase(id.name().charAt(0))) {
      String advice = "; head the column 'orthometric height' or 'ellipsoidal height'";
      if (form == CoordinateForm.GEODETIC && coordinates.size() == 3) {
        throw new InputException(
            header.source(),
            "among these capitals, H could be above the geoid or above the ellipsoid" + advice);
      }
      context.diagnostics().warning(header.source(), "H is taken as above the geoid" + advice);
    }
  }

  private void takePlace(Column first, Column second) {
    coordinates.put(0, first);
    coordinates.put(1, second);
  }

  private Quantity quantity(int axis) {
    return form == CoordinateForm.GEODETIC && axis < 2 ? Quantity.ANGLE : Quantity.LENGTH;
  }

  private List<String> components() {
    return coordinates.keySet().stream().map((errorsInHorizon ? HORIZON : AXES)::get).toList();
  }

  /**
   * A whole position is an observation. Any other is a weighted constraint, which knows
   * projections.
   */
  private void observe(Row row, Point point, Covariance covariance) {
    for (Column column : coordinates.values()) {
      if (row.text(column).isEmpty()) {
        throw row.fault(
            column, "it is empty, but point " + point.getName() + " has sigmas; give its value");
      }
    }
    List<String> names = List.of(point.getName());
    if (coordinates.size() == 3
        && form == (errorsInHorizon ? CoordinateForm.GEODETIC : CoordinateForm.CARTESIAN)) {
      Measurement measurement =
          Elements.measurement(
              context.network(),
              row.source(),
              errorsInHorizon ? "geodeticCoordinates" : "coordinates",
              names,
              point.getCoordinates().clone());
      measurement.setCovariance(covariance.toTriangle());
      if (orthometric) {
        Elements.set(measurement, "orthometric", "true");
      }
      point.setImplied(point.getSettings().isEmpty());
      return;
    }
    double[] sigmas =
        IntStream.range(0, covariance.size()).mapToDouble(covariance::sigma).toArray();
    if (Arrays.stream(covariance.toTriangle()).filter(entry -> entry != 0).count()
        > sigmas.length) {
      throw new InputException(
          row.source(),
          "correlations need x, y, z with sx, sy, sz, or lat, lon, h with sn, se, su");
    }
    Elements.set(
        Elements.constraint(
            context.network(), row.source(), ConstraintKind.WEIGHT, names, components()),
        "sigma",
        Arrays.toString(sigmas) + " m");
  }
}
