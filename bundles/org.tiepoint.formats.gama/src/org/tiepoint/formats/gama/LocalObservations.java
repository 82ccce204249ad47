package org.tiepoint.formats.gama;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Reads the observations of gama-local. */
final class LocalObservations {
  private static final String COVARIANCE = "cov-mat";

  private final Network network;
  private final Diagnostics diagnostics;
  private final XmlElement defaults;
  private final double kilometreSigma;
  private final boolean clockwise;

  /** a, b and c of a + b D^c, in mm with D in km. */
  private final double[] distanceSigma = {0, 0, 1};

  private boolean keysMentioned;

  LocalObservations(
      ImportContext context, XmlElement defaults, double kilometreSigma, boolean clockwise) {
    network = context.network();
    diagnostics = context.diagnostics();
    this.defaults =
        defaults.allowAttributes(
            "distance-stdev",
            "direction-stdev",
            "angle-stdev",
            "zenith-angle-stdev",
            "azimuth-stdev");
    this.kilometreSigma = kilometreSigma;
    this.clockwise = clockwise;
    List<String> terms = words(defaults.attribute("distance-stdev").orElse(""));
    if (terms.size() > distanceSigma.length) {
      throw defaults.fault("takes at most three numbers in distance-stdev");
    }
    for (int i = 0; i < terms.size(); i++) {
      distanceSigma[i] = defaults.parse(terms.get(i), "distance-stdev");
    }
  }

  /** A point's name, in which a run of blanks counts as one. */
  static String id(XmlElement element, String attribute) {
    return String.join(" ", words(element.requireAttribute(attribute)));
  }

  void station(XmlElement obs) {
    obs.allowAttributes("from", "orientation", "from_dh")
        .allowChildren(
            "direction", "distance", "angle", "s-distance", "z-angle", "azimuth", COVARIANCE);
    read(
        obs,
        (element, cluster) ->
            switch (element.name()) {
              case "distance", "s-distance" -> distance(element, obs, cluster);
              case "angle" -> angle(element, obs, cluster);
              default -> sight(element, obs, cluster);
            },
        cluster -> {
          if (!obs.children("direction").isEmpty() || !clockwise) {
            Group set = cluster.keepTogether();
            if (!clockwise) {
              Elements.set(set, "angles", "counterclockwise");
            }
          }
        });
  }

  void levelling(XmlElement group) {
    read(
        group.allowAttributes().allowChildren("dh", COVARIANCE),
        (dh, cluster) -> {
          dh.allowAttributes("from", "to", "val", "stdev", "dist", "extern");
          cluster.add(
              dh,
              "heightDifference",
              List.of(id(dh, "from"), id(dh, "to")),
              Units.length(dh.number("val")));
          return kilometreSigma * Math.sqrt(dh.number("dist", 0));
        },
        cluster -> {});
  }

  void vectors(XmlElement group) {
    group.allowAttributes().allowChildren("vec", COVARIANCE).requireChild(COVARIANCE);
    read(
        group,
        (vec, cluster) -> {
          vec.allowAttributes("from", "to", "dx", "dy", "dz", "from_dh", "to_dh", "extern");
          double lift = vec.number("to_dh", 0) - vec.number("from_dh", 0);
          if (lift != 0) {
            diagnostics.warning(
                group.source(),
                "these vectors are reduced by from_dh and to_dh, which Gama 2.24 ignores");
          }
          cluster.add(
              vec,
              "vector",
              List.of(id(vec, "from"), id(vec, "to")),
              Units.MM,
              vec.number("dx"),
              vec.number("dy"),
              vec.number("dz") - lift);
          return 0;
        },
        cluster -> {});
  }

  void coordinates(XmlElement group) {
    group.allowAttributes("extern").allowChildren("point", COVARIANCE).requireChild(COVARIANCE);
    mentionKey(group);
    read(
        group,
        (point, cluster) -> {
          List<String> axes =
              Stream.of("x", "y", "z").filter(axis -> point.attribute(axis).isPresent()).toList();
          if (axes.isEmpty()) {
            throw point.fault("needs x and y, or z, or all three in <coordinates>");
          }
          axes.forEach(
              axis ->
                  cluster.add(
                      point,
                      axis + "Coordinate",
                      List.of(id(point, "id")),
                      Units.length(point.number(axis))));
          return 0;
        },
        cluster -> {});
  }

  /**
   * Reads the members of an element and weighs them.
   *
   * @param member adds one, and returns the sigma that it has by default
   * @param grouping runs when all are added
   */
  private void read(
      XmlElement group,
      ToDoubleBiFunction<XmlElement, Cluster> member,
      Consumer<Cluster> grouping) {
    Optional<XmlElement> matrix = group.child(COVARIANCE);
    Cluster cluster = new Cluster(network, group);
    List<Band> variances = new ArrayList<>();
    boolean sound = true;
    for (XmlElement element : group.children()) {
      sound &=
          COVARIANCE.equals(element.name())
              || diagnostics.attempt(
                  () -> {
                    mentionKey(element.allowChildren());
                    double sigma = element.number("stdev", member.applyAsDouble(element, cluster));
                    if (matrix.isEmpty() && !(sigma > 0)) {
                      throw element.fault("needs a stdev above zero, of its own or by default");
                    }
                    variances.add(Band.ofVariance(sigma * sigma));
                  });
    }
    if (sound && !variances.isEmpty()) {
      grouping.accept(cluster);
      cluster.weigh(matrix.map(LocalObservations::band).orElseGet(() -> Band.joined(variances)));
    }
  }

  private double distance(XmlElement element, XmlElement obs, Cluster cluster) {
    element.allowAttributes("from", "to", "val", "stdev", "from_dh", "to_dh", "extern");
    double length = element.number("val");
    if (length <= 0) {
      throw element.fault("needs a val above zero");
    }
    boolean slope = "s-distance".equals(element.name());
    Measurement measurement =
        cluster.add(
            element,
            slope ? "distance" : "horizontalDistance",
            List.of(from(element, obs), id(element, "to")),
            Units.length(length));
    if (slope) {
      raise(measurement, element, obs);
    }
    return distanceSigma[0] + distanceSigma[1] * Math.pow(length / 1000, distanceSigma[2]);
  }

  private double angle(XmlElement element, XmlElement obs, Cluster cluster) {
    element.allowAttributes(
        "from", "bs", "fs", "to", "rs", "val", "stdev", "from_dh", "bs_dh", "fs_dh", "extern");
    // Old files say "to" and "rs".
    String back = id(element, element.attribute("to").isPresent() ? "to" : "bs");
    String fore = id(element, element.attribute("rs").isPresent() ? "rs" : "fs");
    cluster.add(
        element,
        "angle",
        List.of(from(element, obs), back, fore),
        Units.angle(element, element.requireAttribute("val")));
    return defaults.number("angle-stdev", 0);
  }

  private double sight(XmlElement element, XmlElement obs, Cluster cluster) {
    element.allowAttributes("from", "to", "val", "stdev", "from_dh", "to_dh", "extern");
    boolean zenith = "z-angle".equals(element.name());
    Measurement measurement =
        cluster.add(
            element,
            zenith ? "zenithAngle" : element.name(),
            List.of(from(element, obs), id(element, "to")),
            Units.angle(element, element.requireAttribute("val")));
    if (zenith) {
      raise(measurement, element, obs);
    }
    return defaults.number((zenith ? "zenith-angle" : element.name()) + "-stdev", 0);
  }

  private static String from(XmlElement element, XmlElement obs) {
    return id(
        element.attribute("from").isEmpty() && obs.attribute("from").isPresent() ? obs : element,
        "from");
  }

  private static void raise(Measurement measurement, XmlElement element, XmlElement obs) {
    Cluster.raise(
        measurement, "instrumentHeight", element.number("from_dh", obs.number("from_dh", 0)));
    Cluster.raise(measurement, "targetHeight", element.number("to_dh", 0));
  }

  private void mentionKey(XmlElement element) {
    if (!keysMentioned && element.attribute("extern").isPresent()) {
      keysMentioned = true;
      diagnostics.warning(
          element.source(),
          "the extern keys are not passed on; the result names each observation by its file and line");
    }
  }

  private static Band band(XmlElement matrix) {
    matrix.allowAttributes("dim", "band");
    return Band.of(matrix, matrix.number("dim"), matrix.number("band"), words(matrix.text()));
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
  }
}
