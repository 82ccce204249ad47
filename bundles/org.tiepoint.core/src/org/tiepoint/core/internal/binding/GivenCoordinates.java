package org.tiepoint.core.internal.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Space;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GeoidValues;
import org.tiepoint.geodesy.MapProjection;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Point;

/** Brings the coordinates of the input into the space of their network. */
final class GivenCoordinates {
  /** Below this ellipsoidal height, in metres, x, y and z were hardly meant to be geocentric. */
  private static final double LOWEST = -20e3;

  /** The options that need an ellipsoid. */
  private static final List<String> GEODETIC = List.of("projection", "geoid", "xi", "eta");

  private final BoundNetwork network;
  private final Space space;
  private final Diagnostics diagnostics;
  private final List<Point> withoutGeoid = new ArrayList<>();
  private final Map<String, Value> unused = new LinkedHashMap<>();
  private final List<Point> deep = new ArrayList<>();

  GivenCoordinates(BoundNetwork network, Diagnostics diagnostics) {
    this.network = network;
    space = network.space();
    this.diagnostics = diagnostics;
  }

  BoundStation.Given of(Point point, Options options) {
    BoundStation.Given given = asWritten(point, options);
    if (network.isLocal() || !given.hasPlace()) {
      return given;
    }
    return network
        .frames()
        .change(options, Source.of(point))
        .map(
            change -> {
              Xyz position = change.apply(given.position());
              double height =
                  network.geocentric(Source.of(point)).ellipsoid().geodetic(position).height();
              return new BoundStation.Given(
                  position, given.hasHeight() ? height : Double.NaN, given.geodetic());
            })
        .orElse(given);
  }

  private BoundStation.Given asWritten(Point point, Options options) {
    if (network.isLocal()) {
      GEODETIC.forEach(
          name -> options.find(name).ifPresent(value -> unused.putIfAbsent(name, value)));
    }
    Optional<MapProjection> projection = network.projection(options);
    double[] given = point.getCoordinates();
    if (given == null) {
      return BoundStation.Given.NOTHING;
    }
    if (Double.isNaN(given[0]) != Double.isNaN(given[1])) {
      throw fault(point, "has only one of its two horizontal coordinates; give both or neither");
    }
    if (space instanceof Space.Local local) {
      return local(point, local, given);
    }
    if (point.getForm() == CoordinateForm.PROJECTED && !Double.isNaN(given[0])) {
      given = unprojected(point, projection, given);
    }
    Ellipsoid ellipsoid = ((Space.Geocentric) space).ellipsoid();
    return point.getForm() == CoordinateForm.CARTESIAN && !Double.isNaN(given[0])
        ? cartesian(point, ellipsoid, Xyz.of(given))
        : geodetic(point, ellipsoid, given, options);
  }

  /** Gives the warnings that concern many points, once. */
  void finish() {
    unused.forEach(
        (name, value) ->
            diagnostics.warning(
                value.source(),
                "%s has no effect, since network %s is local and flat; remove it, or set space = geocentric"
                    .formatted(name, network.name())));
    warn(
        withoutGeoid,
        "no geoid height is known for %s, so the orthometric height serves as the ellipsoidal one; give geoidHeight, or name a grid with geoid = FILE");
    warn(
        deep,
        "x, y and z put %s more than 20 km below the ellipsoid; if they are not geocentric, set space = local");
  }

  private void warn(List<Point> points, String message) {
    if (!points.isEmpty()) {
      List<String> names = points.stream().map(Point::getName).toList();
      diagnostics.warning(Source.of(points.get(0)), message.formatted(Words.named("point", names)));
    }
  }

  private static BoundStation.Given local(Point point, Space.Local local, double[] given) {
    Xyz position = Xyz.of(given);
    if (!Double.isNaN(given[0]) && point.getForm() == CoordinateForm.GEODETIC) {
      throw fault(point, "has a latitude and a longitude, but its network is local; give x and y");
    }
    if (point.getForm() == CoordinateForm.PROJECTED) {
      Xyz place = local.east().times(given[0]).plus(local.north().times(given[1]));
      position = new Xyz(place.x(), place.y(), given[2]);
    }
    return new BoundStation.Given(position, given[2], false);
  }

  private BoundStation.Given cartesian(Point point, Ellipsoid ellipsoid, Xyz position) {
    if (Double.isNaN(position.z())) {
      throw fault(
          point, "has x and y but no z, in a geocentric network; give z, or set space = local");
    }
    double height = ellipsoid.geodetic(position).height();
    if (height < LOWEST) {
      deep.add(point);
    }
    return new BoundStation.Given(position, height, false);
  }

  private static double[] unprojected(
      Point point, Optional<MapProjection> projection, double[] given) {
    Geodetic place =
        projection
            .orElseThrow(
                () ->
                    fault(
                        point,
                        "has an easting and a northing, but no projection is known; set one, like projection = UTM33N, or set space = local"))
            .unproject(given[0], given[1], given[2])
            .orElseThrow(
                () ->
                    fault(
                        point,
                        "lies beyond its projection; check its easting, its northing and their unit"));
    return new double[] {place.latitude(), place.longitude(), place.height()};
  }

  private BoundStation.Given geodetic(
      Point point, Ellipsoid ellipsoid, double[] given, Options options) {
    if (Math.abs(given[0]) > Math.PI / 2 || Math.abs(given[1]) > 2 * Math.PI) {
      throw fault(
          point,
          "has a latitude beyond 90° or a longitude beyond 360°; check their order and unit");
    }
    double height = given[2];
    boolean awaitsGeoid = false;
    if (point.isOrthometric() && !Double.isNaN(height)) {
      GeoidValues geoid =
          network.geoid().at(options, ellipsoid.cartesian(new Geodetic(given[0], given[1], 0)));
      height += geoid.orZero().height();
      awaitsGeoid = !geoid.hasHeight() && network.geoid().hasGrid();
      if (!geoid.hasHeight() && network.geoid().file().isEmpty()) {
        withoutGeoid.add(point);
      }
    }
    if (Double.isNaN(given[0])) {
      return new BoundStation.Given(
          BoundStation.Given.NOTHING.position(), height, true, awaitsGeoid);
    }
    Geodetic place = new Geodetic(given[0], given[1], Double.isNaN(height) ? 0 : height);
    return new BoundStation.Given(ellipsoid.cartesian(place), height, true);
  }

  private static InputException fault(Point point, String cause) {
    return new InputException(Source.of(point), "point " + point.getName() + " " + cause);
  }
}
