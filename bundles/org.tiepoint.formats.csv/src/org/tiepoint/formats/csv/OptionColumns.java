package org.tiepoint.formats.csv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.io.Elements;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.Configured;

/** The columns that are named like options, and set them row by row. */
final class OptionColumns {
  private final Map<OptionSpec, Column> columns = new LinkedHashMap<>();

  /** Takes the columns of those options that the header has. */
  OptionColumns(Header header, List<OptionSpec> specs) {
    specs.forEach(spec -> header.take(spec.name()).ifPresent(column -> columns.put(spec, column)));
  }

  /** An option of the core, by its name and kind. */
  static OptionSpec option(String name, String kind) {
    return new OptionSpec(name, kind, List.of(), "", "");
  }

  void apply(Row row, Configured owner) {
    columns.forEach(
        (spec, column) -> {
          if (!row.text(column).isEmpty()) {
            Elements.set(owner, spec.name(), value(row, column, spec));
          }
        });
  }

  private static String value(Row row, Column column, OptionSpec spec) {
    Optional<Quantity> quantity = Quantity.named(spec.kind());
    if (quantity.isPresent()) {
      return new Measure(row.number(column, column.unit(quantity.get())), quantity.get())
          .toString();
    }
    return switch (spec.kind()) {
      case "flag" -> Boolean.toString(row.flag(column));
      case "any", "integer" ->
          (row.text(column).replaceAll("^(-?\\d+),(\\d+)$", "$1.$2") + " " + column.unit()).strip();
      default -> Value.quote(row.text(column));
    };
  }
}
