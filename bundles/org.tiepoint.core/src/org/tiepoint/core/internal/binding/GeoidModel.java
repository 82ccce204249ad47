package org.tiepoint.core.internal.binding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.core.internal.files.FileFaults;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.GeoidGrid;
import org.tiepoint.geodesy.GeoidValues;
import org.tiepoint.geodesy.Xyz;

/** The geoid of one network: what its points say of it, and otherwise its grid. */
public final class GeoidModel {
  /** In metres: a doubt about a geoid height that is larger gets a warning. */
  private static final double HARMLESS = 5e-4;

  private final BoundNetwork network;
  private GeoidGrid grid;
  private GeoidGrid.Interpolation method;

  GeoidModel(BoundNetwork network) {
    this.network = network;
  }

  /** The file of its grid. */
  public Optional<Path> file() {
    return network.isLocal() ? Optional.empty() : network.options().find("geoid").map(Value::path);
  }

  /** Warns of points whose geoid height the place or the way of reading the grid puts in doubt. */
  public void warn(List<PointResult> points, Diagnostics diagnostics) {
    if (!hasGrid()) {
      return;
    }
    List<PointResult> own =
        points.stream().filter(point -> point.station().network() == network).toList();
    warn(
        own,
        point -> change(point.station(), point.position(), method),
        "the geoid grid was read at the start position of %s, where it differs by up to %.1f mm from the adjusted position; give better start coordinates and adjust again",
        diagnostics);
    if (method == GeoidGrid.Interpolation.DYNADJUST && chosenMethod().isEmpty()) {
      warn(
          own,
          point ->
              change(point.station(), point.station().start(), GeoidGrid.Interpolation.BICUBIC),
          "the edge of the geoid grid is near %s. There the grid is read as DynAdjust reads it, which is up to %.1f mm from a full bicubic interpolation; use a larger grid, or set geoidInterpolation = bicubic, or = dynadjust to keep this",
          diagnostics);
    }
  }

  private static void warn(
      List<PointResult> points,
      ToDoubleFunction<PointResult> doubt,
      String message,
      Diagnostics diagnostics) {
    List<PointResult> doubtful =
        points.stream().filter(point -> doubt.applyAsDouble(point) > HARMLESS).toList();
    if (!doubtful.isEmpty()) {
      diagnostics.warning(
          doubtful.get(0).station().source(),
          String.format(
              Locale.ROOT,
              message,
              Words.named("point", doubtful.stream().map(PointResult::id).toList()),
              1000 * doubtful.stream().mapToDouble(doubt).max().orElseThrow()));
    }
  }

  void open() {
    file()
        .ifPresent(
            path -> {
              Source place = network.options().get("geoid").source();
              String fault = "cannot read the geoid grid " + path + ": ";
              if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new InputException(place, fault + "it is not a file");
              }
              try {
                grid = GeoidGrid.open(path);
                method = chosenMethod().orElse(grid.usualInterpolation());
              } catch (IOException e) {
                throw new InputException(place, fault + FileFaults.reason(e), e);
              } catch (IllegalArgumentException e) {
                throw new InputException(place, fault + e.getMessage(), e);
              }
            });
  }

  boolean hasGrid() {
    return grid != null;
  }

  /** The values for a point with these options at this position, which may be NaN. */
  GeoidValues at(Options options, Xyz position) {
    GeoidValues own = Station.geoidOf(options);
    return hasGrid() && !Double.isNaN(position.norm())
        ? own.or(grid.at(ellipsoid().geodetic(position), ellipsoid(), method))
        : own;
  }

  /** Reports the placed points for which the grid has nothing. */
  void check(Diagnostics diagnostics) {
    if (!hasGrid()) {
      return;
    }
    network.points().stream()
        .filter(point -> point.isPlaced() && !point.geoid().hasHeight())
        .collect(
            Collectors.partitioningBy(point -> grid.covers(ellipsoid().geodetic(point.start()))))
        .forEach(
            (covered, points) -> {
              if (!points.isEmpty()) {
                diagnostics.error(
                    points.get(0).source(),
                    "the geoid grid %s %s %s; check the coordinates, use another grid, or give geoidHeight"
                        .formatted(
                            file().orElseThrow(),
                            covered ? "has no data at" : "does not reach",
                            Words.named(
                                "point", points.stream().map(BoundStation::name).toList())));
              }
            });
  }

  private double change(Station point, Xyz position, GeoidGrid.Interpolation way) {
    GeoidValues other = grid.at(ellipsoid().geodetic(position), ellipsoid(), way);
    return Math.abs(Station.geoidOf(point.options()).or(other).height() - point.geoid().height());
  }

  private Optional<GeoidGrid.Interpolation> chosenMethod() {
    return network
        .options()
        .find("geoidInterpolation")
        .map(value -> GeoidGrid.Interpolation.valueOf(value.text().toUpperCase(Locale.ROOT)));
  }

  private Ellipsoid ellipsoid() {
    return network.geocentric(network.source()).ellipsoid();
  }
}
