package org.tiepoint.formats.gama;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Options;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.io.Losses;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ProjectExporter;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;

/** Writes the input of gama-local. */
public final class LocalExporter implements ProjectExporter {
  private static final List<String> AXES = List.of("x", "y", "z");

  @Override
  public void write(Project project, Catalog catalog, Output output, Diagnostics diagnostics)
      throws IOException {
    Losses losses = new Losses("gama-local", diagnostics);
    Network network = losses.onlyNetwork(project, "local");
    Options run = losses.optionalSettings(project, "title", "confidence");
    Options options = losses.optionalSettings(network, "axes", "free");
    network.getMeasurements().stream()
        .filter(each -> !each.isEnabled())
        .forEach(each -> losses.leaveOut(each, "what is switched off"));
    List<Measurement> used =
        network.getMeasurements().stream().filter(Measurement::isEnabled).toList();
    Set<Boolean> senses =
        used.stream()
            .filter(
                each ->
                    Marks.ANGULAR.contains(each.getType()) && !"zenithAngle".equals(each.getType()))
            .map(each -> Options.NONE.with(each.getSettings()).find("angles").isPresent())
            .collect(Collectors.toSet());
    if (senses.size() > 1) {
      losses.refuse(network, "angles of both senses");
    }
    Tags xml = new Tags();
    xml.open("gama-local", "xmlns", "http://www.gnu.org/software/gama/gama-local");
    xml.open(
        "network",
        "axes-xy",
        options.find("axes").map(Value::text).orElse("ne"),
        "angles",
        senses.contains(true) ? "right-handed" : "left-handed");
    run.find("title")
        .ifPresent(
            title -> {
              xml.open("description");
              xml.line(title.text());
              xml.close();
            });
    // A wide tol-abs keeps Gama from leaving out what Tiepoint uses.
    xml.empty(
        "parameters",
        List.of(
            "sigma-apr",
            "1",
            "sigma-act",
            "apriori",
            "tol-abs",
            "1000000000",
            "conf-pr",
            Tags.number(run.number("confidence", Quantity.NUMBER, 0.95))));
    xml.open("points-observations");
    points(network, used, options.flag("free"), xml, losses);
    new LocalClusters(network, xml, losses).write(used);
    output.open().write(xml.finish());
  }

  private static void points(
      Network network, List<Measurement> used, boolean free, Tags xml, Losses losses) {
    Map<String, Set<String>> observed = new HashMap<>();
    Map<String, Set<String>> fixed = new HashMap<>();
    Map<String, Set<String>> datum = new HashMap<>();
    for (Measurement each : used) {
      add(
          observed,
          List.of(each.getPoints()),
          AXES.subList(
              Marks.needsPlan(each.getType()) ? 0 : 2, Marks.needsHeight(each.getType()) ? 3 : 2));
    }
    List<String> all = network.getPoints().stream().map(Point::getName).toList();
    for (Constraint each : network.getConstraints()) {
      if (each.getKind() == ConstraintKind.WEIGHT || !each.getMotions().isEmpty()) {
        losses.refuse(
            each,
            each.getMotions().isEmpty()
                ? "weighted constraints, but only observed coordinates"
                : "inner constraints on chosen motions");
      }
      add(
          each.getKind() == ConstraintKind.FIX ? fixed : datum,
          each.getPoints().isEmpty() ? all : each.getPoints(),
          each.getComponents().isEmpty() ? AXES : each.getComponents());
    }
    if (free && datum.isEmpty()) {
      add(datum, all, AXES);
    }
    for (Point point : network.getPoints()) {
      Function<Map<String, Set<String>>, Set<String>> own =
          map -> new TreeSet<>(map.getOrDefault(point.getName(), Set.of()));
      point(point, own.apply(observed), own.apply(fixed), own.apply(datum), xml, losses);
    }
  }

  private static void point(
      Point point,
      Set<String> observed,
      Set<String> fixed,
      Set<String> datum,
      Tags xml,
      Losses losses) {
    int dimension =
        losses.optionalSettings(point, "dimension").find("dimension").map(Value::integer).orElse(3);
    List<String> attributes = new ArrayList<>(List.of("id", point.getName()));
    for (int i = 0; i < 3; i++) {
      if (!Double.isNaN(point.getCoordinates()[i])) {
        attributes.addAll(List.of(AXES.get(i), Tags.number(point.getCoordinates()[i])));
        if (dimension == (i == 2 ? 2 : 1)) {
          fixed.add(AXES.get(i));
        }
      }
    }
    if (fixed.contains("x") != fixed.contains("y") || datum.contains("x") != datum.contains("y")) {
      losses.refuse(point, "a constraint on x or y alone");
    }
    observed.removeAll(fixed);
    if (!fixed.isEmpty()) {
      attributes.addAll(List.of("fix", String.join("", fixed)));
    }
    if (!observed.isEmpty()) {
      attributes.addAll(
          List.of(
              "adj",
              observed.stream()
                  .map(axis -> datum.contains(axis) ? axis.toUpperCase(Locale.ROOT) : axis)
                  .collect(Collectors.joining())));
    }
    xml.empty("point", attributes);
  }

  private static void add(Map<String, Set<String>> map, List<String> points, List<String> axes) {
    points.forEach(name -> map.computeIfAbsent(name, key -> new HashSet<>()).addAll(axes));
  }
}
