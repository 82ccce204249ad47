package org.tiepoint.core.internal.binding;

import java.util.Map;
import org.tiepoint.api.Options;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Space;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;

/** Decides on the space of a network. */
final class Spaces {
  /** No geocentric point of a survey is so near to the origin, in metres. */
  private static final double LEAST_RADIUS = 5e6;

  private static final Map<Character, Integer> SIGNS = Map.of('n', 1, 'e', 1, 's', -1, 'w', -1);

  private Spaces() {}

  /** The space that the options name, or else the only one that the given coordinates can be in. */
  static Space of(Network network, Options options, Definitions definitions) {
    Ellipsoid ellipsoid =
        options.find("ellipsoid").map(definitions::ellipsoid).orElse(Ellipsoid.GRS80);
    boolean local =
        options
            .find("space")
            .map(value -> "local".equals(value.text()))
            .orElseGet(() -> options.find("axes").isPresent() || looksLocal(network, options));
    if (!local) {
      return new Space.Geocentric(ellipsoid);
    }
    String axes = options.find("axes").map(Value::text).orElse("ne");
    return new Space.Local(direction(axes, "ns"), direction(axes, "ew"));
  }

  private static boolean looksLocal(Network network, Options options) {
    return options.find("ellipsoid").isEmpty()
        && network.getPoints().stream().noneMatch(Spaces::needsEllipsoid)
        && (network.getPoints().stream().anyMatch(point -> point.getCoordinates() != null)
            || network.getMeasurements().stream().allMatch(each -> each.getValues().length == 1));
  }

  private static boolean needsEllipsoid(Point point) {
    double[] given = point.getCoordinates();
    if (given == null || Double.isNaN(given[0])) {
      return false;
    }
    return point.getForm() != CoordinateForm.CARTESIAN || Xyz.of(given).norm() > LEAST_RADIUS;
  }

  private static Xyz direction(String axes, String letters) {
    int axis = letters.indexOf(axes.charAt(0)) >= 0 ? 0 : 1;
    return Xyz.AXES.get(axis).times(SIGNS.get(axes.charAt(axis)));
  }
}
