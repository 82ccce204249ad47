package org.tiepoint.formats.dynadjust;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Configured;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;

/** Puts the records of one file, of either format, into the model. */
final class Records {
  private static final Pattern ZONE = Pattern.compile("([NS]?) ?(\\d{1,2}) ?([NS]?)");

  private final ImportContext context;
  private final Network network;
  private final String frame;
  private final String epoch;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Point> declared = new HashMap<>();
  private final Map<String, Point> stations = new HashMap<>();
  private Options options;

  /**
   * The first file with stations, or failing that the first of all, gives the network its frame.
   */
  Records(ImportContext context, Source header, String frame, String epoch, boolean leading) {
    this.context = context;
    network = context.network();
    this.frame = frame;
    this.epoch = epoch;
    Runnable suggest =
        () -> {
          Elements.suggest(
              context.project(),
              network,
              header,
              "frame",
              frame.isEmpty() ? "" : Value.quote(frame));
          Elements.suggest(context.project(), network, header, "epoch", epoch);
        };
    if (leading) {
      suggest.run();
    } else {
      context.afterwards(suggest);
    }
    options = Elements.options(context.project(), network);
  }

  void station(
      Source source,
      String name,
      String constraints,
      String type,
      List<String> coordinates,
      String zone,
      String description) {
    if (!constraints.matches("[CF]{3}")) {
      throw new InputException(
          source,
          "the constraints of station "
              + name
              + " must be three letters C or F, not '"
              + constraints
              + "'");
    }
    CoordinateForm form =
        switch (type) {
          case "XYZ" -> CoordinateForm.CARTESIAN;
          case "LLH", "LLh" -> CoordinateForm.GEODETIC;
          case "UTM" -> CoordinateForm.PROJECTED;
          default ->
              throw new InputException(
                  source,
                  Words.unknown("type of coordinates", type, List.of("XYZ", "LLH", "LLh", "UTM")));
        };
    Point point =
        Elements.point(
            network,
            source,
            shared(name),
            form,
            coordinates(coordinates, form == CoordinateForm.GEODETIC, source));
    Point twin = stations.putIfAbsent(point.getName(), point);
    point.setOrthometric("LLH".equals(type) || "UTM".equals(type));
    Elements.setFrame(point, options, frame, epoch);
    if (!description.isEmpty() && !description.equals(name)) {
      Elements.set(point, "description", Value.quote(description));
    }
    if (form == CoordinateForm.PROJECTED) {
      project(point, zone);
    }
    if (twin != null && "FFF".equals(constraints) && isNear(point, twin)) {
      network.getPoints().remove(network.getPoints().size() - 1);
      context
          .diagnostics()
          .warning(
              source,
              "station "
                  + name
                  + " is already at line "
                  + twin.getLine()
                  + ", within a metre; that one counts");
    }
    if (constraints.contains("C")) {
      List<String> axes = axes(form);
      Elements.constraint(
          network,
          source,
          ConstraintKind.FIX,
          List.of(name),
          IntStream.range(0, 3)
              .filter(i -> constraints.charAt(i) == 'C')
              .mapToObj(axes::get)
              .toList());
    }
  }

  /** What the three letters of a station's constraints refer to. */
  static List<String> axes(CoordinateForm form) {
    return switch (form) {
      case CARTESIAN -> List.of("x", "y", "z");
      case GEODETIC -> List.of("north", "east", "up");
      case PROJECTED -> List.of("east", "north", "up");
    };
  }

  static double[] coordinates(List<String> texts, boolean geodetic, Source source) {
    double[] values = new double[3];
    try {
      Arrays.setAll(
          values,
          i ->
              geodetic && i < 2
                  ? Notation.packed(texts.get(i), source)
                  : Measure.number(texts.get(i)));
    } catch (NumberFormatException e) {
      throw new InputException(source, "a coordinate: " + e.getMessage(), e);
    }
    return values;
  }

  /** A measurement of one value, whose sigma is in metres or seconds of arc. */
  Measurement single(
      Source source,
      Letter letter,
      List<String> points,
      double value,
      double sigma,
      boolean ignored) {
    return add(
        source, letter.type, points, value, sigma * (letter.angular ? Letter.ARCSEC : 1), ignored);
  }

  static void raise(Measurement measurement, double instrument, double target) {
    if (instrument != 0) {
      Elements.set(measurement, "instrumentHeight", instrument, Quantity.LENGTH);
    }
    if (target != 0) {
      Elements.set(measurement, "targetHeight", target, Quantity.LENGTH);
    }
  }

  Group directionSet(Source source) {
    return Elements.group(network, source);
  }

  void direction(
      Source source, Group set, List<String> points, double value, double sigma, boolean ignored) {
    add(source, "direction", points, value, sigma * Letter.ARCSEC, ignored).setGroup(set);
  }

  void gnss(GnssRecord record) {
    String type =
        record.form.isEmpty()
            ? "vector"
            : record.isGeodetic() ? "geodeticCoordinates" : "coordinates";
    Group group = record.members.size() > 1 ? Elements.group(network, record.source) : null;
    Configured owner = group;
    for (GnssRecord.Member member : record.members) {
      Measurement measurement =
          Elements.measurement(
              network, member.source(), type, shared(member.points()), member.values());
      measurement.setEnabled(!record.ignored);
      measurement.setGroup(group);
      if (group == null) {
        measurement.setCovariance(record.triangle);
        owner = measurement;
      }
    }
    if (group != null) {
      group.setCovariance(record.triangle);
    }
    if ("LLH".equals(record.form)) {
      Elements.set(owner, "orthometric", "true");
    }
    Elements.setFrame(
        owner,
        options,
        record.frame.isEmpty() ? frame : record.frame,
        record.epoch.isEmpty() ? epoch : record.epoch);
    if (record.hasPartialScales() && record.form.isEmpty()) {
      context.afterwards(
          () -> Scales.apply(record, member -> place(member.points().get(0), member.source())));
    } else {
      Scales.apply(record, member -> Ellipsoid.GRS80.geodetic(Xyz.of(member.values())));
    }
  }

  private Measurement add(
      Source source,
      String type,
      List<String> points,
      double value,
      double sigma,
      boolean ignored) {
    if (sigma < 0) {
      throw new InputException(source, "a standard deviation cannot be negative");
    }
    Measurement measurement = Elements.measurement(network, source, type, shared(points), value);
    measurement.setCovariance(new double[] {sigma * sigma});
    measurement.setEnabled(!ignored);
    return measurement;
  }

  /** A zone without a hemisphere is southern, as in DynAdjust. */
  private void project(Point point, String zone) {
    Matcher parts = ZONE.matcher(zone);
    if (!parts.matches()) {
      throw new InputException(
          Source.of(point), "station " + point.getName() + " needs its UTM zone, like 55 or N33");
    }
    String projection = "UTM" + parts.group(2) + (zone.contains("N") ? "N" : "S");
    if (options.find("projection").isEmpty()) {
      Elements.suggest(context.project(), network, Source.of(point), "projection", projection);
      options = Elements.options(context.project(), network);
    }
    if (!options.get("projection").text().equals(projection)) {
      Elements.set(point, "projection", projection);
    }
  }

  private boolean isNear(Point one, Point other) {
    return Places.of(one, options)
        .map(Ellipsoid.GRS80::cartesian)
        .flatMap(
            first -> Places.of(other, options).map(Ellipsoid.GRS80::cartesian).map(first::minus))
        .filter(gap -> gap.norm() < 1)
        .isPresent();
  }

  private Geodetic place(String name, Source source) {
    if (declared.isEmpty()) {
      network
          .getPoints()
          .forEach(point -> declared.merge(point.getName(), point, Elements::prevailing));
    }
    return Optional.ofNullable(declared.get(name))
        .flatMap(point -> Places.of(point, Elements.options(context.project(), network)))
        .orElseThrow(
            () ->
                new InputException(
                    source,
                    "the scales of latitude, longitude and height need the coordinates of station "
                        + name));
  }

  /** A large network names each station a dozen times. */
  private String shared(String name) {
    return names.computeIfAbsent(name, Function.identity());
  }

  private List<String> shared(List<String> points) {
    String[] all = new String[points.size()];
    Arrays.setAll(all, i -> shared(points.get(i)));
    return Arrays.asList(all);
  }
}
