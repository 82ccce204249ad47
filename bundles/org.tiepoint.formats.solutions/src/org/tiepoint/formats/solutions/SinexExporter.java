package org.tiepoint.formats.solutions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Vector;
import org.tiepoint.api.io.Losses;
import org.tiepoint.api.io.NormalsFile;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ProjectExporter;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Ellipsoid;
import org.tiepoint.geodesy.Geodetic;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;

/** Writes the coordinates and velocities of a result, or the observed ones of a project. */
public final class SinexExporter implements ResultExporter, ProjectExporter {
  private static final Pattern SITE = Pattern.compile("([!-~]{1,4}?)(?:_(\\S{1,2})_(\\d{1,4}))?");

  /** Three values of a site. */
  private record Triple(
      String name, Source source, List<String> types, Xyz values, Options options) {}

  /** Of a combination, the target network is written. */
  @Override
  public void write(Result result, Output output) throws IOException {
    String network =
        result.transformations().stream()
            .map(each -> each.target().name())
            .findFirst()
            .orElse(result.networks().get(0).name());
    Map<String, ParameterResult> parameters =
        result.parameters().stream()
            .collect(
                Collectors.toMap(ParameterResult::name, each -> each, (first, second) -> first));
    List<Triple> triples = new ArrayList<>();
    List<Real> functions = new ArrayList<>();
    for (PointResult point :
        result.points().stream().filter(each -> each.network().equals(network)).toList()) {
      Station station = point.station();
      station.network().geocentric(station.source());
      triples.add(
          new Triple(
              point.id(),
              station.source(),
              Estimate.POSITION,
              point.position(),
              station.network().options()));
      functions.addAll(result.solution().of(station).components());
      List<Real> velocity =
          Stream.of("vx.", "vy.", "vz.")
              .map(axis -> parameters.get(axis + network + "." + point.id()))
              .filter(Objects::nonNull)
              .map(each -> each.function().apply(result.solution()))
              .toList();
      if (velocity.size() == 3) {
        triples.add(
            new Triple(
                point.id(),
                station.source(),
                Estimate.VELOCITY,
                Vector.of(velocity).value(),
                station.network().options()));
        functions.addAll(velocity);
      }
    }
    List<Estimate> estimates = estimates(triples);
    write(estimates, result.solution().covariance(functions), output);
  }

  @Override
  public void write(Project project, Catalog catalog, Output output, Diagnostics diagnostics)
      throws IOException {
    Losses losses = new Losses("SINEX", diagnostics);
    Network network = losses.onlyNetwork(project, "geocentric");
    losses.optionalSettings(network, "epoch");
    network
        .getConstraints()
        .forEach(
            each ->
                losses.refuse(
                    each, "constraints, but only a solution: use adjust with --export sinex=FILE"));
    List<Measurement> all = network.getMeasurements();
    all.stream()
        .filter(
            each ->
                !each.isEnabled() || !List.of("coordinates", "velocity").contains(each.getType()))
        .forEach(
            each ->
                losses.refuse(
                    each,
                    "observations, but only a solution: use adjust with --export sinex=FILE"));
    diagnostics.failOnErrors();
    List<Estimate> estimates =
        estimates(
            all.stream()
                .map(
                    each ->
                        new Triple(
                            each.getPoints()[0],
                            Source.of(each),
                            "velocity".equals(each.getType())
                                ? Estimate.VELOCITY
                                : Estimate.POSITION,
                            Xyz.of(each.getValues()),
                            losses.optionalSettings(each, "epoch")))
                .toList());
    Map<Group, Integer> sizes = new HashMap<>();
    int[] rows =
        all.stream().mapToInt(each -> sizes.merge(each.getGroup(), 3, Integer::sum) - 3).toArray();
    write(
        estimates,
        Covariance.of(
            estimates.size(),
            (i, j) -> {
              Measurement one = all.get(i / 3);
              if (one.getCovariance() != null) {
                return i / 3 == j / 3 ? one.getCovariance()[Covariance.index(i % 3, j % 3)] : 0;
              }
              return one.getGroup() == all.get(j / 3).getGroup()
                  ? one.getGroup()
                      .getCovariance()[Covariance.index(rows[i / 3] + i % 3, rows[j / 3] + j % 3)]
                  : 0;
            }),
        output);
  }

  private static List<Estimate> estimates(List<Triple> triples) {
    if (triples.isEmpty() || 3 * triples.size() > NormalsFile.MOST_UNKNOWNS) {
      throw new InputException(
          Source.NONE,
          "SINEX is written for 1 to "
              + NormalsFile.MOST_UNKNOWNS
              + " parameters, and there are "
              + 3 * triples.size());
    }
    List<Estimate> estimates = new ArrayList<>();
    for (Triple each : triples) {
      Matcher name = SITE.matcher(each.name());
      if (!name.matches()) {
        throw new InputException(
            each.source(),
            "SINEX cannot hold the name '"
                + each.name()
                + "'; a site's code has up to four ASCII characters");
      }
      List<String> site =
          name.group(2) == null
              ? List.of(name.group(1), "A", "1")
              : List.of(name.group(1), name.group(2), name.group(3));
      IntStream.range(0, 3)
          .forEach(
              axis ->
                  estimates.add(
                      new Estimate(
                          each.source(),
                          each.types().get(axis),
                          site,
                          each.options().find("epoch").map(Value::epoch).orElse(Double.NaN),
                          each.values().get(axis),
                          0)));
    }
    return estimates;
  }

  /** The values and their covariance are in SI units. */
  private static void write(List<Estimate> all, Covariance covariance, Output output)
      throws IOException {
    StringBuilder text = new StringBuilder();
    Formatter out = new Formatter(text, Locale.ROOT);
    String time = Estimate.time(all.get(0).epoch());
    out.format(
        "%%=SNX 2.02 --- %s --- %1$s %1$s C %05d 1 S\n+FILE/REFERENCE\n SOFTWARE           Tiepoint\n-FILE/REFERENCE\n+SITE/ID\n",
        time, all.size());
    int[] sites =
        IntStream.range(0, all.size()).filter(i -> "STAX".equals(all.get(i).type())).toArray();
    for (int i : sites) {
      Geodetic place =
          Ellipsoid.GRS80.geodetic(
              new Xyz(all.get(i).value(), all.get(i + 1).value(), all.get(i + 2).value()));
      out.format(
          " %-4s %2s --------- C %-22s %s %s %7.1f\n",
          all.get(i).site().get(0),
          all.get(i).site().get(1),
          "",
          angle((place.longitude() + 2 * Math.PI) % (2 * Math.PI)),
          angle(place.latitude()),
          place.height());
    }
    out.format("-SITE/ID\n+SOLUTION/EPOCHS\n");
    IntStream.of(sites)
        .mapToObj(all::get)
        .forEach(
            each -> out.format(" %s C %s %2$s %2$s\n", site(each), Estimate.time(each.epoch())));
    out.format("-SOLUTION/EPOCHS\n+SOLUTION/ESTIMATE\n");
    for (int i = 0; i < all.size(); i++) {
      Estimate each = all.get(i);
      out.format(
          " %5d %-6s %s %s %-4s 1 %21.14E %11.5E\n",
          i + 1,
          each.type(),
          site(each),
          Estimate.time(each.epoch()),
          each.unit() == 1 ? "m" : "m/y",
          each.value() / each.unit(),
          covariance.sigma(i) / each.unit());
    }
    out.format("-SOLUTION/ESTIMATE\n+SOLUTION/MATRIX_ESTIMATE L COVA\n");
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j <= i; j++) {
        out.format(j % 3 == 0 ? " %5d %5d" : "", i + 1, j + 1);
        out.format(
            j % 3 == 2 || j == i ? " %21.14E\n" : " %21.14E",
            covariance.get(i, j) / all.get(i).unit() / all.get(j).unit());
      }
    }
    out.format("-SOLUTION/MATRIX_ESTIMATE L COVA\n%%ENDSNX\n").close();
    output.open().write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }

  private static String site(Estimate estimate) {
    return "%-4s %2s %4s".formatted(estimate.site().toArray());
  }

  private static String angle(double radians) {
    long tenths = Math.round(Math.abs(Math.toDegrees(radians)) * 36_000);
    return String.format(
        Locale.ROOT,
        "%3s %2d %4.1f",
        (radians < 0 ? "-" : "") + tenths / 36_000,
        tenths / 600 % 60,
        tenths % 600 / 10.0);
  }
}
