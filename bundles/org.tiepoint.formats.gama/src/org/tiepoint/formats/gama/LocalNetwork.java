package org.tiepoint.formats.gama;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Measurement;

/** Reads the network element of gama-local. */
final class LocalNetwork {
  private static final List<String> AXES = List.of("ne", "sw", "es", "wn", "en", "nw", "se", "ws");

  private final ImportContext context;
  private final Diagnostics diagnostics;

  private final Marks marks;
  private final boolean clockwise;
  private XmlElement parameters;

  LocalNetwork(ImportContext context, XmlElement start) {
    this.context = context;
    start.allowAttributes("axes-xy", "angles", "epoch");
    diagnostics = context.diagnostics();
    marks = new Marks(context.network(), diagnostics);
    parameters = new XmlElement("parameters", start.source(), Map.of(), "", List.of());
    clockwise =
        "left-handed".equals(choice(start, "angles", List.of("left-handed", "right-handed")));
    Settings.ofNetwork(context.network(), start, "space", "local");
    Settings.ofNetwork(context.network(), start, "axes", choice(start, "axes-xy", AXES));
  }

  void read(XmlReader xml) throws IOException {
    for (Optional<XmlElement> next = xml.next(); next.isPresent(); next = xml.next()) {
      XmlElement element = next.get();
      switch (element.name()) {
        case "description" -> Settings.title(context, xml.whole(element));
        case "parameters" -> parameters(xml.whole(element));
        case "points-observations" -> content(xml, element);
        default ->
            throw element.unexpected(List.of("description", "parameters", "points-observations"));
      }
    }
    Settings.screen(
        context.network(), parameters, parameters.number("tol-abs", Settings.TOLERANCE));
    if (!diagnostics.hasErrors()) {
      marks.leaveOutUnused();
      LooseEnds.leaveOut(marks);
      marks.constrain(List.of("x", "y", "z"));
      widenLimits();
    }
    boolean curved =
        parameters.attribute("latitude").or(() -> parameters.attribute("ellipsoid")).isPresent();
    if (curved
        && marks.observations().stream().anyMatch(each -> "zenithAngle".equals(each.getType()))) {
      diagnostics.warning(
          parameters.source(),
          "latitude and ellipsoid are not applied, so the verticals stay parallel; --set curvature=true allows for the earth's curvature");
    }
  }

  /** Gama tests an angle after weighting it, so a sigma above sigma-apr widens its tol-abs. */
  private void widenLimits() {
    double tolerance = parameters.number("tol-abs", Settings.TOLERANCE) * Units.MM;
    double unitSigma = parameters.number("sigma-apr", Settings.UNIT_SIGMA) * Units.CC;
    for (Measurement each : marks.observations()) {
      double ratio =
          each.getCovariance() == null ? 1 : Math.sqrt(each.getCovariance()[0]) / unitSigma;
      if (Marks.ANGULAR.contains(each.getType()) && ratio > 1 + 1e-9) {
        Elements.set(each, "maxMisclosure", tolerance * ratio, Quantity.LENGTH);
      }
    }
  }

  private void parameters(XmlElement element) {
    parameters =
        element
            .allowChildren()
            .allowAttributes(
                "sigma-apr",
                "conf-pr",
                "tol-abs",
                "sigma-act",
                "algorithm",
                "language",
                "encoding",
                "angular",
                "angles",
                "latitude",
                "ellipsoid",
                "cov-band",
                "update-constrained-coordinates");
    if (element.number("sigma-apr", Settings.UNIT_SIGMA) <= 0) {
      throw element.fault("needs a sigma-apr above zero");
    }
    choice(element, "sigma-act", List.of("aposteriori", "apriori"));
    element
        .attribute("conf-pr")
        .ifPresent(
            level ->
                Settings.ofRun(
                    context, element, "confidence", Double.toString(element.number("conf-pr"))));
  }

  private void content(XmlReader xml, XmlElement defaults) throws IOException {
    LocalObservations observations =
        new LocalObservations(
            context, defaults, parameters.number("sigma-apr", Settings.UNIT_SIGMA), clockwise);
    for (Optional<XmlElement> next = xml.next(); next.isPresent(); next = xml.next()) {
      XmlElement element = xml.whole(next.get());
      diagnostics.attempt(
          () -> {
            switch (element.name()) {
              case "point" -> point(element, false);
              case "obs" -> observations.station(element);
              case "height-differences" -> observations.levelling(element);
              case "vectors" -> observations.vectors(element);
              case "coordinates" -> {
                observations.coordinates(element);
                element.children("point").forEach(point -> point(point, true));
              }
              default ->
                  throw element.unexpected(
                      List.of("point", "obs", "height-differences", "vectors", "coordinates"));
            }
          });
    }
  }

  /** As in Gama, observed coordinates become the point's own, and the last that are given count. */
  private void point(XmlElement element, boolean observed) {
    element.allowChildren().allowAttributes("id", "x", "y", "z", "fix", "adj");
    Mark mark = marks.declare(LocalObservations.id(element, "id"), element.source());
    if (element.attribute("x").isPresent() != element.attribute("y").isPresent()) {
      throw element.fault("needs both x and y, or neither");
    }
    double[] coordinates = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double before = mark.has(axis) ? mark.point.getCoordinates()[axis] : Double.NaN;
      coordinates[axis] = element.number("xyz".substring(axis, axis + 1), before);
      if (mark.has(axis)
          && coordinates[axis] != before
          && (!observed || (axis < 2 ? mark.plan : mark.height) == Role.FIXED)) {
        diagnostics.warning(
            element.source(),
            "these coordinates of point %s replace those that it has from %s"
                .formatted(mark.point.getName(), Source.of(mark.point)));
      }
    }
    if (!Double.isNaN(coordinates[0]) || !Double.isNaN(coordinates[2])) {
      mark.point.setCoordinates(coordinates);
    }
    for (String attribute : List.of("adj", "fix")) {
      String letters = element.attribute(attribute).orElse("");
      if (!letters.matches("(xy|XY)?[zZ]?")) {
        throw element.fault(
            "has "
                + attribute
                + "=\""
                + letters
                + "\"; use xy, z or xyz, with capitals for datum coordinates");
      }
      mark.plan = role(attribute, letters, 'x', mark.plan);
      mark.height = role(attribute, letters, 'z', mark.height);
    }
  }

  private static Role role(String attribute, String letters, char letter, Role before) {
    boolean capital = letters.indexOf(Character.toUpperCase(letter)) >= 0;
    if (!capital && letters.indexOf(letter) < 0) {
      return before;
    }
    Role adjusted = capital ? Role.DATUM : Role.FREE;
    return "fix".equals(attribute) ? Role.FIXED : adjusted;
  }

  /** The first choice is the default. */
  private static String choice(XmlElement element, String attribute, List<String> choices) {
    String value = element.attribute(attribute).orElse(choices.get(0));
    if (!choices.contains(value)) {
      throw element.fault("has an " + Words.unknown(attribute, value, choices));
    }
    return value;
  }
}
