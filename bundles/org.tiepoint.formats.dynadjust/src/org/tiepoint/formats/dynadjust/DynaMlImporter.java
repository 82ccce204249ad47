package org.tiepoint.formats.dynadjust;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.XmlElement;
import org.tiepoint.api.io.XmlReader;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;

/** Reads DynAdjust's XML files. */
public final class DynaMlImporter implements Importer {
  private static final String ROOT = "DnaXmlFormat";

  /** What any measurement may hold. */
  private static final List<String> COMMON =
      List.of(
          "Type",
          "Ignore",
          "Source",
          "ReferenceFrame",
          "Epoch",
          "EpochOfObservation",
          "MeasurementID",
          "ClusterID",
          "First");

  private static final List<String> SCALES = List.of("Vscale", "Pscale", "Lscale", "Hscale");
  private static final List<String> ROLES = List.of("First", "Second", "Third");
  private static final List<String> AXES = List.of("X", "Y", "Z");

  @Override
  public Match recognise(Input input) {
    return ROOT.equals(XmlReader.root(input)) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (XmlReader xml = new XmlReader(input)) {
      XmlElement root = xml.next().orElseThrow();
      if (!ROOT.equals(root.name())) {
        throw root.unexpected(List.of(ROOT));
      }
      Records records =
          new Records(
              context,
              root.source(),
              root.attribute("referenceframe").orElse(""),
              Notation.epoch(root.attribute("epoch").orElse(""), root.source()),
              !root.attribute("type").orElse("").startsWith("Measurement"));
      for (Optional<XmlElement> next = xml.next(); next.isPresent(); next = xml.next()) {
        XmlElement element = xml.whole(next.get());
        context
            .diagnostics()
            .attempt(
                () -> {
                  switch (element.name()) {
                    case "DnaStation" -> station(element, records);
                    case "DnaMeasurement" -> measurement(element, records);
                    default -> throw element.unexpected(List.of("DnaStation", "DnaMeasurement"));
                  }
                });
      }
      xml.next();
    }
  }

  private static void station(XmlElement element, Records records) {
    element.allowChildren("Name", "Constraints", "Type", "StationCoord", "Description");
    XmlElement place =
        element
            .requireChild("StationCoord")
            .allowChildren("Name", "XAxis", "YAxis", "Height", "HemisphereZone");
    records.station(
        element.source(),
        name(element.requireChild("Name")),
        text(element, "Constraints"),
        text(element, "Type"),
        Stream.of("XAxis", "YAxis", "Height").map(axis -> place.requireChild(axis).text()).toList(),
        text(place, "HemisphereZone"),
        text(element, "Description"));
  }

  private static void measurement(XmlElement element, Records records) {
    String type = element.requireChild("Type").text();
    switch (type) {
      case "G", "X", "Y" -> gnss(element, "Y".equals(type), records);
      case "D" -> directions(element, records);
      default -> single(element, Letter.of(type, element.source()), records);
    }
  }

  private static void single(XmlElement element, Letter letter, Records records) {
    allow(element, "Second", "Third", "Value", "StdDev", "InstHeight", "TargHeight");
    Measurement measurement =
        records.single(
            element.source(),
            letter,
            names(element, letter.points),
            letter.angular ? angle(element) : element.requireChild("Value").number(),
            sigma(element),
            ignored(element));
    if (letter.isSighted()) {
      Records.raise(measurement, optional(element, "InstHeight"), optional(element, "TargHeight"));
    }
  }

  private static void directions(XmlElement element, Records records) {
    allow(element, "Second", "Value", "StdDev", "Total", "Directions");
    List<String> first = names(element, 2);
    Group set = records.directionSet(element.source());
    records.direction(
        element.source(), set, first, angle(element), sigma(element), ignored(element));
    for (XmlElement each : counted(element, "Directions")) {
      each.allowChildren("Ignore", "Target", "Value", "StdDev", "MeasurementID");
      records.direction(
          each.source(),
          set,
          List.of(first.get(0), name(each.requireChild("Target"))),
          angle(each),
          sigma(each),
          ignored(element) || ignored(each));
    }
  }

  private static void gnss(XmlElement element, boolean points, Records records) {
    String kind = points ? "Clusterpoint" : "GPSBaseline";
    allow(element, "Second", "Total", "Coords", "Vscale", "Pscale", "Lscale", "Hscale", kind);
    List<XmlElement> members = counted(element, kind);
    GnssRecord record = new GnssRecord(element.source(), members.size());
    record.ignored = ignored(element);
    record.frame = text(element, "ReferenceFrame");
    record.epoch = Notation.epoch(text(element, "Epoch"), element.source());
    SCALES.forEach(name -> record.setScale(SCALES.indexOf(name), optional(element, name)));
    if (points) {
      record.setForm(text(element, "Coords"));
    }
    List<List<XmlElement>> roles =
        ROLES.subList(0, points ? 1 : 2).stream().map(element::children).toList();
    if (roles.stream().anyMatch(role -> role.size() != members.size())) {
      throw element.fault("must name the stations of each <" + kind + ">");
    }
    for (XmlElement member : members) {
      int index = record.members.size();
      record.members.add(
          new GnssRecord.Member(
              members.size() == 1 ? element.source() : member.source(),
              roles.stream().map(role -> name(role.get(index))).toList(),
              Records.coordinates(
                  AXES.stream().map(axis -> member.requireChild(axis).text()).toList(),
                  record.isGeodetic(),
                  member.source())));
      covariances(
          member,
          points ? "PointCovariance" : "GPSCovariance",
          index,
          members.size(),
          record.triangle);
    }
    records.gnss(record);
  }

  private static void covariances(
      XmlElement member, String block, int index, int count, double[] triangle) {
    member.allowChildren(
        "X",
        "Y",
        "Z",
        "SigmaXX",
        "SigmaXY",
        "SigmaXZ",
        "SigmaYY",
        "SigmaYZ",
        "SigmaZZ",
        "MeasurementID",
        block);
    List<XmlElement> blocks = member.children(block);
    if (blocks.size() != count - 1 - index) {
      throw member.fault("needs one <" + block + "> for each later member: " + (count - 1 - index));
    }
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        if (j >= i) {
          triangle[Covariance.index(3 * index + i, 3 * index + j)] =
              member.requireChild("Sigma" + AXES.get(i) + AXES.get(j)).number();
        }
        for (int k = 0; k < blocks.size(); k++) {
          triangle[Covariance.index(3 * index + i, 3 * (index + 1 + k) + j)] =
              blocks.get(k).requireChild("m" + (i + 1) + (j + 1)).number();
        }
      }
    }
  }

  private static List<XmlElement> counted(XmlElement element, String child) {
    List<XmlElement> found = element.children(child);
    if (element.child("Total").filter(total -> total.number() != found.size()).isPresent()) {
      throw element.fault(
          "has a <Total> of "
              + text(element, "Total")
              + ", but "
              + found.size()
              + " of <"
              + child
              + ">");
    }
    return found;
  }

  private static void allow(XmlElement element, String... more) {
    element.allowChildren(Stream.concat(COMMON.stream(), Stream.of(more)).toArray(String[]::new));
  }

  private static List<String> names(XmlElement element, int count) {
    return ROLES.subList(0, count).stream().map(role -> name(element.requireChild(role))).toList();
  }

  private static String name(XmlElement element) {
    if (element.text().isEmpty()) {
      throw element.fault("needs the name of a station");
    }
    return element.text();
  }

  private static boolean ignored(XmlElement element) {
    String mark = text(element, "Ignore");
    if (!mark.isEmpty() && !"*".equals(mark)) {
      throw element.fault("must have an empty <Ignore>, or * in it");
    }
    return !mark.isEmpty();
  }

  private static double angle(XmlElement element) {
    XmlElement value = element.requireChild("Value");
    return Notation.packed(value.text(), value.source());
  }

  private static double sigma(XmlElement element) {
    return element.requireChild("StdDev").number();
  }

  private static double optional(XmlElement element, String child) {
    return text(element, child).isEmpty() ? 0 : element.requireChild(child).number();
  }

  private static String text(XmlElement element, String child) {
    return element.child(child).map(XmlElement::text).orElse("");
  }
}
