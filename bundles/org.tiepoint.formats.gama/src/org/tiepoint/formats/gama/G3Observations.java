package org.tiepoint.formats.gama;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Reads an obs element of gama-g3. */
final class G3Observations {
  private static final Map<String, Kind> KINDS =
      Map.of(
          "vector", new Kind("vector", "from to", "dx dy dz", "from-dh to-dh"),
          "xyz", new Kind("coordinates", "id", "x y z", ""),
          "distance", new Kind("distance", "from to", "val", "stdev variance from-dh to-dh"),
          "zenith", new Kind("zenithAngle", "from to", "val", "stdev variance from-dh to-dh"),
          "azimuth", new Kind("azimuth", "from to", "val", "stdev variance from-dh to-dh"),
          "angle",
              new Kind(
                  "angle", "from left right", "val", "stdev variance from-dh left-dh right-dh"),
          "hdiff", new Kind("heightDifference", "from to", "val", "stdev variance"),
          "height", new Kind("orthometricHeight", "id", "val", "stdev variance"),
          "hobs", new Kind("orthometricHeight", "id", "val", "stdev variance"));

  /** Gama applies tol-abs to these alone. */
  private static final Set<String> SCREENED = Set.of("vector", "xyz", "distance");

  /** An observation type, with the children that give its points, its values and the rest. */
  private record Kind(String type, String points, String values, String optional) {}

  private G3Observations() {}

  static void read(XmlElement obs, Network network, Diagnostics diagnostics) {
    obs.allowChildren(
        Stream.concat(KINDS.keySet().stream(), Stream.of("cov-mat"))
            .sorted()
            .toArray(String[]::new));
    Cluster cluster = new Cluster(network, obs);
    List<Band> blocks = new ArrayList<>();
    boolean sound = true;
    for (XmlElement element : obs.children()) {
      sound &=
          diagnostics.attempt(
              () -> {
                if ("cov-mat".equals(element.name())) {
                  element.allowChildren("dim", "band", "flt");
                  blocks.add(
                      Band.of(
                          element,
                          element.requireChild("dim").number(),
                          element.requireChild("band").number(),
                          element.children("flt").stream().map(XmlElement::text).toList()));
                } else {
                  add(element, cluster);
                  element
                      .child("stdev")
                      .ifPresent(
                          sigma -> blocks.add(Band.ofVariance(sigma.number() * sigma.number())));
                  element
                      .child("variance")
                      .ifPresent(variance -> blocks.add(Band.ofVariance(variance.number())));
                }
              });
    }
    if (sound) {
      cluster.weigh(Band.joined(blocks));
    }
  }

  static String id(XmlElement element, String child) {
    XmlElement id = element.requireChild(child);
    if (id.text().isEmpty()) {
      throw id.fault("needs the name of a point");
    }
    return id.text();
  }

  private static void add(XmlElement element, Cluster cluster) {
    Kind kind = KINDS.get(element.name());
    element
        .allowAttributes()
        .allowChildren(String.join(" ", kind.points, kind.values, kind.optional).split(" "));
    List<String> points =
        Arrays.stream(kind.points.split(" ")).map(role -> id(element, role)).toList();
    Measurement measurement;
    if (Marks.ANGULAR.contains(kind.type)) {
      XmlElement value = element.requireChild("val");
      measurement = cluster.add(element, kind.type, points, Units.angle(value, value.text()));
    } else {
      double[] values =
          Arrays.stream(kind.values.split(" "))
              .mapToDouble(name -> element.requireChild(name).number())
              .toArray();
      measurement = cluster.add(element, kind.type, points, Units.MM, values);
    }
    boolean antennas = "vector".equals(kind.type);
    Cluster.raise(
        measurement,
        antennas ? "fromAntennaHeight" : "instrumentHeight",
        height(element, "from-dh"));
    Cluster.raise(
        measurement,
        antennas ? "toAntennaHeight" : "targetHeight",
        height(element, "to-dh") + height(element, "right-dh"));
    if (height(element, "left-dh") != height(element, "right-dh")) {
      Elements.set(measurement, "backsightHeight", height(element, "left-dh"), Quantity.LENGTH);
    }
    if (!SCREENED.contains(element.name())) {
      Elements.set(measurement, "maxMisclosure", "0");
    }
  }

  private static double height(XmlElement element, String child) {
    return element.child(child).map(XmlElement::number).orElse(0.0);
  }
}
