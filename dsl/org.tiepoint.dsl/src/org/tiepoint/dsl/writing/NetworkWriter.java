package org.tiepoint.dsl.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.io.Elements;
import org.tiepoint.dsl.reading.Points;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Constraint;
import org.tiepoint.model.ConstraintKind;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Definition;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;

/** Writes definitions and networks. */
final class NetworkWriter {
  /** So many rows are aligned with each other, and held in memory. */
  static final int ROWS = 1000;

  private static final int LINE = 90;

  private final Page page;
  private final Wording wording;
  private final Set<String> datums;
  private final ObservationWriter observations;

  NetworkWriter(
      Project project, Page page, Wording wording, Catalog catalog, Diagnostics diagnostics) {
    this.page = page;
    this.wording = wording;
    datums = project.getNetworks().stream().map(Network::getDatum).collect(Collectors.toSet());
    boolean instruments =
        Stream.concat(
                project.getDefinitions().stream(),
                project.getNetworks().stream()
                    .flatMap(network -> network.getDefinitions().stream()))
            .anyMatch(definition -> "instrument".equals(definition.getKind()));
    observations =
        new ObservationWriter(
            page, wording, catalog, new CovarianceText(!instruments, diagnostics));
  }

  void definitions(List<Definition> definitions) throws IOException {
    // A file that is read into two networks may have brought a definition twice.
    Set<List<Object>> written = new HashSet<>();
    for (Definition definition : definitions) {
      Source place = Source.of(definition);
      String heading = definition.getKind() + " " + wording.name(definition.getName(), place);
      if (written.add(List.of(heading, place))) {
        boolean datum =
            "datum".equals(definition.getKind()) && datums.contains(definition.getName());
        page.gap();
        page.open(heading);
        page.lines(
            wording.options(datum ? wording.notOverridden(definition) : definition.getSettings()));
        page.close();
      }
    }
  }

  void write(Network network) throws IOException {
    Source place = Source.of(network);
    page.gap();
    page.open(
        "network "
            + wording.name(network.getName(), place)
            + (network.getDatum() == null ? "" : " on " + wording.name(network.getDatum(), place)));
    page.lines(wording.options(wording.notOverridden(network)));
    definitions(network.getDefinitions());
    page.gap();
    List<Point> points = declared(network.getPoints());
    for (int start = 0; start < points.size(); start += ROWS) {
      points(points.subList(start, Math.min(points.size(), start + ROWS)));
    }
    observations.write(network);
    page.gap();
    for (Constraint constraint : network.getConstraints()) {
      page.line(constraint(constraint));
    }
    page.close();
  }

  /** The language has no implied points, so each either gives way or becomes the declaration. */
  private static List<Point> declared(List<Point> points) {
    Map<String, Point> byName = new LinkedHashMap<>();
    Set<String> explicit = new HashSet<>();
    List<Point> twins = new ArrayList<>();
    for (Point point : points) {
      if (point.isImplied() || explicit.add(point.getName())) {
        byName.merge(point.getName(), point, Elements::prevailing);
      } else {
        twins.add(point);
      }
    }
    return Stream.concat(byName.values().stream(), twins.stream()).toList();
  }

  private void points(List<Point> points) throws IOException {
    Map<String, Notation> notations = new HashMap<>();
    List<List<Page.Cell>> rows = new ArrayList<>();
    for (Point point : points) {
      List<Page.Cell> row = new ArrayList<>();
      row.add(Page.Cell.left("point " + wording.name(point.getName(), Source.of(point))));
      for (int axis = 0; axis < 3; axis++) {
        int index = axis;
        String label = label(point, axis);
        if (label.isEmpty()) {
          row.addAll(List.of(Page.Cell.left(""), Page.Cell.left("")));
          continue;
        }
        Notation notation = notations.computeIfAbsent(label, key -> notation(points, index, key));
        row.add(Page.Cell.left("  " + label + " = "));
        row.add(
            new Page.Cell(notation.number(point.getCoordinates()[axis]) + notation.suffix(), true));
      }
      row.add(Page.Cell.left(wording.trailing(point.getSettings())));
      rows.add(row);
    }
    page.table(rows);
  }

  private static Notation notation(List<Point> points, int axis, String label) {
    return Notation.ofValues(
        "lat".equals(label) || "lon".equals(label) ? Quantity.ANGLE : Quantity.LENGTH,
        points.stream()
            .filter(point -> label.equals(label(point, axis)))
            .mapToDouble(point -> point.getCoordinates()[axis])
            .toArray());
  }

  /** The name of a coordinate, or nothing if the point lacks it. */
  private static String label(Point point, int axis) {
    double[] coordinates = point.getCoordinates();
    if (coordinates == null || Double.isNaN(coordinates[axis])) {
      return "";
    }
    boolean height =
        axis == 2 && (point.getForm() != CoordinateForm.CARTESIAN || Double.isNaN(coordinates[0]));
    return height && point.isOrthometric() ? "H" : Points.NAMES.get(point.getForm()).get(axis);
  }

  private String constraint(Constraint constraint) {
    StringBuilder text = new StringBuilder(constraint.getKind().name().toLowerCase(Locale.ROOT));
    List<String> points = wording.names(constraint.getPoints(), Source.of(constraint));
    boolean inner = constraint.getKind() == ConstraintKind.INNER;
    if (!inner && points.isEmpty()) {
      return "// " + text + " with no points";
    }
    if (inner && !constraint.getMotions().isEmpty()) {
      text.append(' ').append(String.join(", ", constraint.getMotions()));
    }
    if (!points.isEmpty()) {
      text.append(inner ? " over " : " ").append(list(points, inner));
    }
    if (!constraint.getComponents().isEmpty()) {
      text.append(" in ").append(list(constraint.getComponents(), true));
    }
    return text + wording.trailing(constraint.getSettings());
  }

  private static String list(List<String> names, boolean bracketed) {
    String joined = String.join(", ", names);
    if (joined.length() <= LINE) {
      return bracketed ? "[" + joined + "]" : joined;
    }
    StringBuilder text = new StringBuilder("[");
    int lineStart = -LINE;
    for (String name : names) {
      if (text.length() - lineStart + name.length() > LINE) {
        lineStart = text.length();
        text.append("\n ");
      }
      text.append(' ').append(name).append(',');
    }
    text.setLength(text.length() - 1);
    return text + "\n]";
  }
}
