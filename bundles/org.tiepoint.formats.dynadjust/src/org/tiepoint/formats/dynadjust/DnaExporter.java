package org.tiepoint.formats.dynadjust;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.io.Losses;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ProjectExporter;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.GeoidValues;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;

/** Writes a station file, a measurement file and, where points have geoid values, a geoid file. */
public final class DnaExporter implements ProjectExporter {
  private static final int[] HEADER = {16, 30, 44, 58, 68};

  @Override
  public void write(Project project, Catalog catalog, Output output, Diagnostics diagnostics)
      throws IOException {
    Losses losses = new Losses("DNA", diagnostics);
    Network network = losses.onlyNetwork(project, "geocentric");
    losses.optionalSettings(project);
    Options options = losses.optionalSettings(network, "frame", "epoch", "projection");
    if (!List.of("GRS80", "WGS84").contains(options.get("ellipsoid").text())) {
      losses.refuse(network, "another ellipsoid than GRS80");
    }
    Map<String, List<String>> fixed = new HashMap<>();
    for (Constraint constraint : network.getConstraints()) {
      switch (constraint.getKind()) {
        case FIX -> fixed.put(constraint.getPoints().get(0), constraint.getComponents());
        case WEIGHT ->
            losses.refuse(constraint, "weighted constraints, but only observed coordinates");
        case INNER -> losses.leaveOut(constraint, "the request for inner constraints");
      }
    }
    List<String> stations = new ArrayList<>();
    List<String> geoid = new ArrayList<>();
    for (Point point : network.getPoints()) {
      diagnostics.attempt(
          () ->
              stations.add(
                  station(point, fixed.getOrDefault(point.getName(), List.of()), options, losses)));
      GeoidValues values = Station.geoidOf(Options.NONE.with(point.getSettings()));
      if (values.hasHeight() || values.hasDeflection()) {
        geoid.add(
            String.format(
                Locale.ROOT,
                "%-40s %9.5f %18.5f %9.5f\n",
                point.getName(),
                values.orZero().height(),
                values.orZero().xi() / Letter.ARCSEC,
                values.orZero().eta() / Letter.ARCSEC));
      }
    }
    List<String> measurements = new MeasurementCards(losses, diagnostics).of(network);
    write(output, "stn", header("STN", network, options, stations.size()), stations);
    write(output, "msr", header("MSR", network, options, measurements.size()), measurements);
    if (!geoid.isEmpty()) {
      write(output, "geo", "# DNA geoid file.\n", geoid);
    }
  }

  private static void write(Output output, String extension, String header, List<String> records)
      throws IOException {
    try (Writer out =
        new OutputStreamWriter(output.openSibling(extension), StandardCharsets.UTF_8)) {
      out.write(header);
      for (String record : records) {
        out.write(record);
      }
    }
  }

  /** The file's date is its epoch, so that the same input gives the same file. */
  private static String header(String kind, Network network, Options options, int count) {
    String date = options.find("epoch").map(epoch -> Notation.date(epoch.epoch())).orElse("");
    return new Card("!#=DNA 3.01 " + kind, network)
        .right(HEADER, 0, date)
        .right(HEADER, 1, options.find("frame").map(Value::text).orElse(""))
        .right(HEADER, 2, date)
        .number(HEADER, 3, count)
        .toString();
  }

  private static String station(Point point, List<String> fixed, Options network, Losses losses) {
    Options options =
        losses.neededSettings(
            point,
            "description",
            "geoidHeight",
            "xi",
            "eta",
            "projection",
            "dimension",
            "frame",
            "epoch");
    checkFrame(point, options, network, losses);
    Geodetic place =
        Places.of(point, network)
            .filter(each -> !point.getName().startsWith("*"))
            .orElseThrow(
                () ->
                    new InputException(
                        Source.of(point),
                        "DNA cannot hold point "
                            + point.getName()
                            + ", which has no coordinates or begins with *"));
    int dimension = options.find("dimension").map(Value::integer).orElse(3);
    boolean alongAxes = fixed.size() < 3 && fixed.stream().anyMatch(axis -> axis.length() == 1);
    boolean cartesian =
        alongAxes
            || point.getForm() == CoordinateForm.CARTESIAN
                && (fixed.size() == 3 || fixed.isEmpty() && dimension == 3);
    if (cartesian && point.isOrthometric()) {
      losses.refuse(point, "an orthometric height on a point that is fixed along x, y or z");
    }
    List<String> axes =
        Records.axes(cartesian ? CoordinateForm.CARTESIAN : CoordinateForm.GEODETIC);
    String letters =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    fixed.size() == 3
                            || fixed.contains(axes.get(i))
                            || dimension == (i == 2 ? 2 : 1)
                        ? "C"
                        : "F")
            .collect(Collectors.joining());
    int[] fields = Layout.CURRENT.station();
    Card card =
        new Card("", point)
            .left(fields, 0, point.getName())
            .left(fields, 1, letters)
            .left(fields, 2, cartesian ? "XYZ" : point.isOrthometric() ? "LLH" : "LLh");
    if (cartesian) {
      Xyz position =
          point.getForm() == CoordinateForm.CARTESIAN
              ? Xyz.of(point.getCoordinates())
              : Ellipsoid.GRS80.cartesian(place);
      IntStream.range(0, 3).forEach(i -> card.number(fields, 3 + i, position.get(i)));
    } else {
      card.right(fields, 3, Notation.packed(place.latitude()))
          .right(fields, 4, Notation.packed(place.longitude()))
          .number(fields, 5, place.height());
    }
    options
        .find("description")
        .ifPresent(text -> card.put(fields[7], text.text().replaceAll("\\p{Cntrl}", " ")));
    return card.toString();
  }

  private static void checkFrame(Point point, Options options, Options network, Losses losses) {
    if (Stream.of("frame", "epoch")
        .anyMatch(
            name ->
                !options.find(name).map(Value::text).equals(network.find(name).map(Value::text)))) {
      losses.refuse(point, "stations in several frames or epochs");
    }
  }
}
