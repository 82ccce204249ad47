package org.tiepoint.dsl.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;
import org.tiepoint.model.Setting;

/** Writes the observations of a network. A group stands where its first member does. */
final class ObservationWriter {
  private final Page page;
  private final Wording wording;
  private final Catalog catalog;
  private final CovarianceText covariances;

  ObservationWriter(Page page, Wording wording, Catalog catalog, CovarianceText covariances) {
    this.page = page;
    this.wording = wording;
    this.catalog = catalog;
    this.covariances = covariances;
  }

  void write(Network network) throws IOException {
    Map<Group, List<Measurement>> members =
        network.getMeasurements().stream()
            .filter(measurement -> measurement.getGroup() != null)
            .collect(
                Collectors.groupingBy(Measurement::getGroup, HashMap::new, Collectors.toList()));
    List<Measurement> loose = new ArrayList<>();
    page.gap();
    for (Measurement measurement : network.getMeasurements()) {
      Group group = measurement.getGroup();
      if (group == null) {
        loose.add(measurement);
      } else if (members.containsKey(group)) {
        rows(loose, true, 0);
        loose.clear();
        group(group, members.remove(group));
      }
    }
    rows(loose, true, 0);
  }

  private void group(Group group, List<Measurement> members) throws IOException {
    Source place = Source.of(group);
    Measurement first = members.get(0);
    boolean typed = members.stream().allMatch(member -> member.getType().equals(first.getType()));
    boolean station =
        typed
            && first.getPoints().length > 1
            && members.stream()
                .allMatch(member -> member.getPoints()[0].equals(first.getPoints()[0]));
    String name = group.getName() == null ? "" : " " + wording.name(group.getName(), place);
    String heading =
        typed
            ? plural(type(first))
                + (station ? " " + wording.name(first.getPoints()[0], place) : "")
                + (name.isEmpty() ? "" : " as" + name)
            : "group" + name;
    page.gap();
    page.open(heading + wording.trailing(group.getSettings()));
    rows(members, !typed, station ? 1 : 0);
    if (group.getCovariance() != null) {
      List<ValueSpec> values =
          members.stream().flatMap(member -> type(member).values().stream()).toList();
      page.line(covariances.matrix(group.getCovariance(), values, place));
    }
    page.close();
    page.gap();
  }

  private String plural(Declaration type) {
    String plural = type.id().replaceFirst("(?<![aeou])y$", "ie") + "s";
    boolean another =
        catalog
            .find(ExtensionPoint.OBSERVATION_TYPES, plural)
            .filter(found -> !found.equals(type))
            .isPresent();
    return another || type.id().endsWith("s") ? type.id() : plural;
  }

  /** Aligns each run of observations that have as many points and values. */
  private void rows(List<Measurement> all, boolean withType, int shared) throws IOException {
    int start = 0;
    for (int end = 1; end <= all.size(); end++) {
      if (end == all.size()
          || end - start == NetworkWriter.ROWS
          || all.get(end).getPoints().length != all.get(start).getPoints().length
          || all.get(end).getValues().length != all.get(start).getValues().length) {
        run(all.subList(start, end), withType, shared);
        start = end;
      }
    }
  }

  private void run(List<Measurement> run, boolean withType, int shared) throws IOException {
    Map<String, List<Notation>> byType =
        run.stream()
            .collect(
                Collectors.groupingBy(
                    Measurement::getType,
                    Collectors.collectingAndThen(Collectors.toList(), this::notations)));
    List<List<Page.Cell>> rows = new ArrayList<>();
    for (Measurement measurement : run) {
      Declaration type = type(measurement);
      List<Notation> notations = byType.get(measurement.getType());
      boolean oneUnit = notations.stream().allMatch(notations.get(0)::equals);
      Source place = Source.of(measurement);
      List<Page.Cell> row = new ArrayList<>();
      if (withType) {
        row.add(Page.Cell.left(type.id() + " "));
      }
      for (int i = shared; i < measurement.getPoints().length; i++) {
        row.add(Page.Cell.left(wording.name(measurement.getPoints()[i], place) + " "));
      }

      row.add(Page.Cell.left(":"));
      if (!measurement.isEnabled()) {
        row.set(0, Page.Cell.left("off " + row.get(0).text()));
      }
      for (int i = 0; i < notations.size(); i++) {
        Notation notation = notations.get(i);
        String suffix = oneUnit && i < notations.size() - 1 ? "" : notation.suffix();
        row.add(
            new Page.Cell(
                (i == 0 ? " " : "  ") + notation.number(measurement.getValues()[i]), true));
        row.add(Page.Cell.left(suffix));
      }
      row.add(Page.Cell.left(options(measurement, type)));
      rows.add(row);
    }
    page.table(rows);
  }

  /** For observations of one type. The values of one quantity share their notation. */
  private List<Notation> notations(List<Measurement> run) {
    List<ValueSpec> values = type(run.get(0)).values();
    Map<Quantity, Notation> notations = new EnumMap<>(Quantity.class);
    for (ValueSpec value : values) {
      notations.computeIfAbsent(
          value.quantity(),
          quantity ->
              Notation.ofValues(
                  quantity,
                  IntStream.range(0, values.size())
                      .filter(i -> values.get(i).quantity() == quantity)
                      .boxed()
                      .flatMapToDouble(i -> run.stream().mapToDouble(each -> each.getValues()[i]))
                      .toArray()));
    }
    return values.stream().map(value -> notations.get(value.quantity())).toList();
  }

  private String options(Measurement measurement, Declaration type) {
    if (measurement.getCovariance() == null) {
      return wording.trailing(measurement.getSettings());
    }
    // Beside a covariance, a sigma has no effect.
    List<Setting> settings =
        measurement.getSettings().stream().filter(each -> !"sigma".equals(each.getName())).toList();
    return "  "
        + covariances.ofObservation(
            measurement.getCovariance(), type.values(), Source.of(measurement))
        + wording.trailing(settings);
  }

  private Declaration type(Measurement measurement) {
    return catalog.require(
        ExtensionPoint.OBSERVATION_TYPES, measurement.getType(), Source.of(measurement));
  }
}
