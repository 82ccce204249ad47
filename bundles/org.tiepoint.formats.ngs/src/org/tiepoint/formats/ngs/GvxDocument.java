package org.tiepoint.formats.ngs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.model.Configured;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;

/** The points, vectors and sessions of one GVX file. */
final class GvxDocument {
  private final XmlElement root;
  private final ImportContext context;
  private final Network network;
  private final Map<String, XmlElement> systems;
  private final Map<String, XmlElement> points;
  private final Map<String, Measurement> vectors = new LinkedHashMap<>();

  GvxDocument(XmlElement root, ImportContext context) {
    this.root = root;
    this.context = context;
    network = context.network();
    systems = byId("REFERENCE_SYSTEM");
    points = byId("POINT");
  }

  void read() {
    Diagnostics diagnostics = context.diagnostics();
    systems
        .values()
        .forEach(
            system -> {
              unit(system, "LINEAR_UNIT", "m|met(er|re)s?");
              unit(system, "ANGULAR_UNIT", "(decimal.)?deg(rees?)?");
            });
    // Each occupation of a mark is a point of the file; the first gives the start coordinates.
    Set<String> marks = new HashSet<>();
    points.values().stream()
        .filter(point -> marks.add(text(point, "NAME")))
        .forEach(point -> diagnostics.attempt(() -> point(point)));
    byId("GNSS_VECTOR")
        .forEach((id, vector) -> diagnostics.attempt(() -> vectors.put(id, vector(vector))));
    if (!diagnostics.hasErrors()) {
      root.children("SESSION").forEach(session -> diagnostics.attempt(() -> session(session)));
    }
  }

  private void point(XmlElement element) {
    XmlElement coordinates = element.requireChild("COORDINATES");
    XmlElement place = coordinates.requireChild("GEODETIC_COORDINATES");
    double[] values = numbers(place, "LATITUDE", "LONGITUDE", "ELLIPSOIDAL_HEIGHT");
    Point point =
        Elements.point(
            network,
            element.source(),
            text(element, "NAME"),
            CoordinateForm.GEODETIC,
            Math.toRadians(values[0]),
            Math.toRadians(values[1]),
            values[2]);
    point.setImplied(true);
    Elements.suggest(
        context.project(), network, element.source(), "frame", Value.quote(frame(coordinates)));
    Elements.suggest(
        context.project(), network, element.source(), "epoch", text(coordinates, "EPOCH"));
    setFrame(point, coordinates);
  }

  private Measurement vector(XmlElement element) {
    XmlElement from = referred(element, "INITIAL_POINT_ID", points);
    Measurement vector =
        Elements.measurement(
            network,
            element.source(),
            "vector",
            List.of(
                text(from, "NAME"), text(referred(element, "TERMINAL_POINT_ID", points), "NAME")),
            numbers(element.requireChild("ECEF_DELTAS"), "DX", "DY", "DZ"));
    XmlElement matrix = element.requireChild("CORRELATION_MATRIX");
    double[] sigmas = numbers(matrix, "SDX", "SDY", "SDZ");
    double[] correlations = numbers(matrix, "PXY", "PXZ", "PYZ");
    vector.setCovariance(
        Covariance.of(3, (i, j) -> sigmas[i] * sigmas[j] * (i == j ? 1 : correlations[i + j - 1]))
            .toTriangle());
    XmlElement coordinates = from.requireChild("COORDINATES");
    setFrame(vector, coordinates);
    element
        .child("QUALITY_CONTROL")
        .flatMap(each -> each.child("ORBIT"))
        .filter(
            orbit ->
                orbit.child("REFERENCE_SYSTEM_ID").filter(id -> !id.text().isEmpty()).isPresent())
        .map(this::frame)
        .filter(frame -> !frame.equals(frame(coordinates)))
        .ifPresent(
            frame ->
                context
                    .diagnostics()
                    .warning(
                        root.source(),
                        "vectors count as being in the frame of their first point, "
                            + frame(coordinates)
                            + ", though their orbits are in "
                            + frame));
    return vector;
  }

  private void session(XmlElement session) {
    XmlElement matrix = session.requireChild("CROSS_CORRELATION_MATRIX").allowChildren("CCM_BLOCK");
    if (!"XYZ".equalsIgnoreCase(matrix.attribute("ORDER").orElse("XYZ"))) {
      throw matrix.fault("can be read only in the ORDER XYZ");
    }
    List<XmlElement> blocks = matrix.children("CCM_BLOCK");
    Set<String> named =
        blocks.stream()
            .flatMap(
                block ->
                    Stream.of(
                        block.requireAttribute("VECTOR_ID_ROW"),
                        block.requireAttribute("VECTOR_ID_COL")))
            .collect(Collectors.toSet());
    List<String> ids =
        vectors.keySet().stream()
            .filter(id -> named.contains(id) && vectors.get(id).getGroup() == null)
            .toList();
    if (ids.size() != named.size()
        || blocks.size() != ids.size() * (ids.size() - 1L) / 2
        || Math.max(1, ids.size()) != session.number("TOTAL_VECTORS", ids.size())) {
      throw session.fault(
          "needs one <CCM_BLOCK> for each pair of its vectors, which must exist and be in no other session");
    }
    List<Covariance> own =
        ids.stream().map(id -> Covariance.ofTriangle(vectors.get(id).getCovariance())).toList();
    double[] triangle =
        Covariance.of(
                3 * ids.size(),
                (i, j) -> i / 3 == j / 3 ? own.get(i / 3).get(i % 3, j % 3) : Double.NaN)
            .toTriangle();
    for (XmlElement block : blocks) {
      int row = ids.indexOf(block.requireAttribute("VECTOR_ID_ROW"));
      int column = ids.indexOf(block.requireAttribute("VECTOR_ID_COL"));
      String[] numbers = text(block, "CORRELATIONS").split(",");
      if (numbers.length != 9 || !Double.isNaN(triangle[Covariance.index(3 * row, 3 * column)])) {
        throw block.fault("needs nine correlations, for a pair of vectors that no other block has");
      }
      for (int i = 0; i < 9; i++) {
        triangle[Covariance.index(3 * row + i / 3, 3 * column + i % 3)] =
            block.parse(numbers[i], "CORRELATIONS")
                * own.get(row).sigma(i / 3)
                * own.get(column).sigma(i % 3);
      }
    }
    Group group = Elements.group(network, session.source());
    group.setName(session.attribute("ID").orElse(null));
    group.setCovariance(triangle);
    ids.stream()
        .map(vectors::get)
        .forEach(
            vector -> {
              vector.setGroup(group);
              vector.setCovariance(null);
            });
  }

  private void setFrame(Configured owner, XmlElement coordinates) {
    Elements.setFrame(
        owner,
        Elements.options(context.project(), network),
        frame(coordinates),
        text(coordinates, "EPOCH"));
  }

  private String frame(XmlElement owner) {
    return text(referred(owner, "REFERENCE_SYSTEM_ID", systems), "NAME");
  }

  private Map<String, XmlElement> byId(String name) {
    Map<String, XmlElement> found = new LinkedHashMap<>();
    for (XmlElement element : root.children(name)) {
      if (found.put(text(element, "ID"), element) != null) {
        throw element.fault("has the <ID> of an earlier one");
      }
    }
    return found;
  }

  private static XmlElement referred(
      XmlElement owner, String child, Map<String, XmlElement> known) {
    return Optional.ofNullable(known.get(text(owner, child)))
        .orElseThrow(
            () ->
                owner
                    .requireChild(child)
                    .fault("names '" + text(owner, child) + "', which the file does not declare"));
  }

  private static void unit(XmlElement system, String kind, String pattern) {
    system
        .child(kind)
        .filter(unit -> !text(unit, "NAME").toLowerCase(Locale.ROOT).matches(pattern))
        .ifPresent(
            unit -> {
              throw unit.fault(
                  "is " + text(unit, "NAME") + ", but GVX is in metres and decimal degrees");
            });
  }

  private static double[] numbers(XmlElement element, String... children) {
    return Stream.of(children).mapToDouble(child -> element.requireChild(child).number()).toArray();
  }

  private static String text(XmlElement element, String child) {
    return element.requireChild(child).text();
  }
}
