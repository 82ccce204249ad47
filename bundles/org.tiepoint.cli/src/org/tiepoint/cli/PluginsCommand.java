package org.tiepoint.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "plugins",
    description = "List the installed extensions, with their bundles, options and units.")
final class PluginsCommand implements Runnable {
  @ParentCommand Program program;

  @Parameters(paramLabel = "ID", description = "List these extensions alone.")
  List<String> ids = new ArrayList<>();

  @Override
  public void run() {
    Catalog catalog = program.tiepoint().extensions();
    Set<String> known = new TreeSet<>();
    for (ExtensionPoint point : ExtensionPoint.values()) {
      catalog.all(point).forEach(each -> known.addAll(names(each)));
    }
    for (String id : ids) {
      if (!known.contains(id)) {
        throw program.wrongUsage(Words.unknown("extension", id, known));
      }
    }
    for (ExtensionPoint point : ExtensionPoint.values()) {
      List<Declaration> chosen =
          catalog.all(point).stream()
              .filter(each -> ids.isEmpty() || !Collections.disjoint(ids, names(each)))
              .toList();
      if (!chosen.isEmpty()) {
        program.out().println(point.noun().toUpperCase(Locale.ROOT) + "S");
        chosen.forEach(this::describe);
        program.out().println();
      }
    }
    if (ids.isEmpty()) {
      units();
    }
  }

  private static List<String> names(Declaration declaration) {
    return Stream.concat(Stream.of(declaration.id()), declaration.aliases().stream()).toList();
  }

  private void describe(Declaration declaration) {
    TextTable table = new TextTable(List.of());
    if (!declaration.help().isEmpty()) {
      table.add("does", declaration.help());
    }
    if (!declaration.aliases().isEmpty()) {
      table.add("aliases", String.join(", ", declaration.aliases()));
    }
    if (!declaration.roles().isEmpty()) {
      table.add("points", String.join(", ", declaration.roles()));
    }
    for (ValueSpec value : declaration.values()) {
      table.add("value", value.name() + ": " + kind(value.quantity()));
    }
    for (OptionSpec option : declaration.options()) {
      String preset = option.defaultValue().isEmpty() ? "" : "; default " + option.defaultValue();
      table.add("option", option.name() + ": " + kind(option) + preset);
      if (!option.help().isEmpty()) {
        table.add("", "  " + option.help());
      }
    }
    program.out().printf("%n%s  (%s)%n", declaration.id(), declaration.bundle());
    table.lines().forEach(line -> program.out().println("  " + line));
  }

  private static String kind(OptionSpec option) {
    return option.choices().isEmpty()
        ? Quantity.named(option.kind()).map(PluginsCommand::kind).orElse(option.kind())
        : String.join(" | ", option.choices());
  }

  private static String kind(Quantity quantity) {
    String unit = quantity.siSymbol();
    return quantity.phrase() + (unit.isEmpty() ? "" : " (" + symbols(quantity) + ")");
  }

  private static String symbols(Quantity quantity) {
    return quantity.units().stream().map(Unit::symbol).collect(Collectors.joining(", "));
  }

  private void units() {
    TextTable table = new TextTable(List.of());
    Arrays.stream(Quantity.values())
        .filter(quantity -> quantity != Quantity.NUMBER)
        .forEach(quantity -> table.add(quantity.phrase(), symbols(quantity)));
    program.out().println("UNITS");
    table.lines().forEach(line -> program.out().println("  " + line));
  }
}
