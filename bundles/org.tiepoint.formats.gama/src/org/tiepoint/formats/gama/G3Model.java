package org.tiepoint.formats.gama;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;

/** Reads the constants and points of gama-g3. */
final class G3Model {
  private static final Map<String, Role> ROLES =
      Map.of("unused", Role.UNUSED, "fixed", Role.FIXED, "free", Role.FREE, "constr", Role.DATUM);
  private static final List<String> COMPONENTS = List.of("n", "e", "u");

  private final ImportContext context;
  private final Network network;
  private final XmlElement start;
  private final Marks marks;

  /** Of north, east and up, for the points that follow. */
  private final Role[] current = {Role.UNUSED, Role.UNUSED, Role.UNUSED};

  private Optional<XmlElement> ellipsoid = Optional.empty();
  private double tolerance = Settings.TOLERANCE;

  G3Model(ImportContext context, XmlElement start) {
    this.context = context;
    this.start = start;
    network = context.network();
    marks = new Marks(network, context.diagnostics());
  }

  void read(XmlReader xml) throws IOException {
    for (Optional<XmlElement> next = xml.next(); next.isPresent(); next = xml.next()) {
      XmlElement element = xml.whole(next.get());
      context
          .diagnostics()
          .attempt(
              () -> {
                switch (element.allowAttributes().name()) {
                  case "constants" -> constants(element);
                  case "unused", "fixed", "free", "constr" -> assign(element, current);
                  case "point" -> point(element);
                  case "obs" -> G3Observations.read(element, network, context.diagnostics());
                  default ->
                      throw element.unexpected(
                          List.of(
                              "constants", "unused", "fixed", "free", "constr", "point", "obs"));
                }
              });
    }
    Settings.ofNetwork(network, start, "space", "geocentric");
    Settings.ofNetwork(
        network,
        ellipsoid.orElse(start),
        "ellipsoid",
        ellipsoid.map(element -> Ellipsoids.define(element, network)).orElse("WGS84"));
    Settings.screen(network, start, tolerance);
    if (!context.diagnostics().hasErrors()) {
      marks.leaveOutUnused();
      marks.leaveOut(this::withoutGeoid);
      marks.constrain(List.of("north", "east", "up"));
    }
  }

  private void constants(XmlElement constants) {
    constants.allowChildren(
        "apriori-standard-deviation",
        "confidence-level",
        "tol-abs",
        "reference-variance-apriori",
        "reference-variance-apriory",
        "reference-variance-aposteriori",
        "angular-units-degrees",
        "angular-units-gons",
        "ellipsoid");
    constants
        .child("confidence-level")
        .ifPresent(
            level -> Settings.ofRun(context, level, "confidence", Double.toString(level.number())));
    tolerance = constants.child("tol-abs").map(XmlElement::number).orElse(tolerance);
    ellipsoid = constants.child("ellipsoid").or(() -> ellipsoid);
  }

  private static void assign(XmlElement role, Role[] roles) {
    role.allowChildren("n", "e", "u")
        .children()
        .forEach(each -> roles[COMPONENTS.indexOf(each.name())] = ROLES.get(role.name()));
  }

  private void point(XmlElement element) {
    element.allowChildren(
        "id", "x", "y", "z", "b", "l", "h", "height", "geoid", "db", "dl", "unused", "fixed",
        "free", "constr");
    Mark mark = marks.declare(G3Observations.id(element, "id"), element.source());
    Role[] roles = current.clone();
    element.children().stream()
        .filter(child -> ROLES.containsKey(child.name()))
        .forEach(child -> assign(child, roles));
    if (roles[0] != roles[1]) {
      throw element.fault("needs the same role for <n/> and <e/>");
    }
    mark.plan = roles[0];
    mark.height = roles[2];
    Point point = mark.point;
    if (hasAny(element, "x", "y", "z")) {
      point.setForm(CoordinateForm.CARTESIAN);
      point.setCoordinates(
          Stream.of("x", "y", "z")
              .mapToDouble(axis -> element.requireChild(axis).number())
              .toArray());
    } else if (hasAny(element, "b", "l", "h")) {
      point.setForm(CoordinateForm.GEODETIC);
      point.setCoordinates(
          new double[] {
            degrees(element.requireChild("b")),
            degrees(element.requireChild("l")),
            element.requireChild("h").number()
          });
    }
    element
        .child("geoid")
        .ifPresent(geoid -> Elements.set(point, "geoidHeight", geoid.number(), Quantity.LENGTH));
    if (hasAny(element, "db", "dl")) {
      deflection(element, point);
    }
  }

  /** Gama gives astronomic less geodetic latitude and longitude, in seconds of arc. */
  private static void deflection(XmlElement element, Point point) {
    double[] given = point.getCoordinates();
    double longitude = element.requireChild("dl").number() * Units.ARCSEC;
    if (longitude != 0) {
      if (given == null) {
        throw element.fault("needs approximate coordinates for its <dl> to be applied");
      }
      double latitude =
          point.getForm() == CoordinateForm.GEODETIC
              ? given[0]
              : Ellipsoid.GRS80.geodetic(Xyz.of(given)).latitude();
      longitude *= Math.cos(latitude);
    }
    Elements.set(point, "xi", element.requireChild("db").number() * Units.ARCSEC, Quantity.ANGLE);
    Elements.set(point, "eta", longitude, Quantity.ANGLE);
  }

  private Optional<String> withoutGeoid(Measurement measurement) {
    return Arrays.stream(measurement.getPoints())
        .filter(id -> !Marks.needsPlan(measurement.getType()))
        .filter(
            id ->
                marks.find(id).orElseThrow().point.getSettings().stream()
                    .noneMatch(each -> "geoidHeight".equals(each.getName())))
        .findFirst()
        .map(id -> "point " + id + " has no <geoid> for its levelled height");
  }

  private static boolean hasAny(XmlElement element, String... children) {
    return Arrays.stream(children).anyMatch(child -> element.child(child).isPresent());
  }

  private static double degrees(XmlElement element) {
    Units.Reading angle = Units.angle(element, element.text());
    if (angle.sigmaUnit() != Units.ARCSEC) {
      throw element.fault("needs degrees, minutes and seconds, as in 50-05-12.3");
    }
    return angle.value();
  }
}
