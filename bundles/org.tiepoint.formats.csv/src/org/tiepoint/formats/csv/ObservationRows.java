package org.tiepoint.formats.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.geodesy.Unit;
import org.tiepoint.model.Group;
import org.tiepoint.model.Measurement;
import org.tiepoint.model.Network;

/** Reads observations of one type. The columns follow from its declaration. */
final class ObservationRows implements Consumer<Row> {
  private final Declaration type;
  private final Network network;
  private final List<Column> roles;
  private final List<Column> values;
  private final List<Unit> units;
  private final ErrorColumns errors;
  private final OptionColumns options;
  private final Optional<Column> off;
  private final Optional<Column> group;
  private final Map<String, Group> groups = new HashMap<>();

  ObservationRows(Header header, Declaration type, ImportContext context) {
    this.type = type;
    network = context.network();
    List<ValueSpec> specs = type.values();
    roles =
        type.roles().stream()
            .map(
                role ->
                    type.roles().size() == 1 ? header.require(role, "id") : header.require(role))
            .toList();
    values =
        specs.stream()
            .map(
                spec ->
                    specs.size() == 1
                        ? header.require(spec.name(), type.id())
                        : header.require(spec.name()))
            .toList();
    units =
        IntStream.range(0, specs.size())
            .mapToObj(i -> values.get(i).unit(specs.get(i).quantity()))
            .toList();
    errors =
        new ErrorColumns(
            header, shortNames(specs), specs.stream().map(ValueSpec::residual).toList());
    List<OptionSpec> known = new ArrayList<>(type.options());
    known.add(OptionColumns.option("instrument", "text"));
    known.add(OptionColumns.option("varianceScale", "number"));
    options = new OptionColumns(header, known);
    off = header.take("off");
    group = header.take("group");
  }

  @Override
  public void accept(Row row) {
    double[] numbers = new double[values.size()];
    for (int i = 0; i < numbers.length; i++) {
      Column column = values.get(i);
      if (row.text(column).isEmpty()) {
        throw row.fault(column, "it is empty; write ? for a value that is only planned");
      }
      numbers[i] = "?".equals(row.text(column)) ? Double.NaN : row.number(column, units.get(i));
    }
    Measurement measurement =
        Elements.measurement(
            network, row.source(), type.id(), roles.stream().map(row::name).toList(), numbers);
    errors.of(row).ifPresent(covariance -> measurement.setCovariance(covariance.toTriangle()));
    options.apply(row, measurement);
    measurement.setEnabled(off.filter(row::flag).isEmpty());
    group
        .map(row::text)
        .filter(name -> !name.isEmpty())
        .ifPresent(
            name -> measurement.setGroup(groups.computeIfAbsent(name, absent -> group(row, name))));
  }

  /** x for dx, and n, e, u for a latitude, longitude and height whose errors are lengths. */
  private static List<String> shortNames(List<ValueSpec> specs) {
    if (specs.size() == 3 && specs.get(0).quantity() != specs.get(0).residual()) {
      return List.of("n", "e", "u");
    }
    return specs.stream().map(spec -> spec.name().replaceFirst("^d(?=[xyz]$)", "")).toList();
  }

  private Group group(Row row, String name) {
    Group created = Elements.group(network, row.source());
    created.setName(name);
    return created;
  }
}
