package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.declaration.ExtensionPoint;
import picocli.CommandLine.Option;

/** The options that override those of the input, for every command that reads a project. */
final class Settings {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set any option of the language, such as innerZone=600km. Repeatable.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "dense, sparse or another solver; chosen by size if none is named.")
  String solver;

  @Option(names = "--geoid", paramLabel = "FILE", description = "A geoid grid.")
  Path geoid;

  /** The values by name, in the syntax of the language. */
  Map<String, String> overrides(Program program) {
    List<String> all = new ArrayList<>(assignments);
    if (solver != null) {
      all.add("solver=" + program.extensionId(ExtensionPoint.SOLVERS, solver));
    }
    if (geoid != null) {
      all.add("geoid=\"" + geoid.toString().replaceAll("[\\\\\"]", "\\\\$0") + "\"");
    }
    Map<String, String> overrides = new LinkedHashMap<>();
    for (String text : all) {
      Assignment each = Assignment.parse(text, "--set takes NAME=VALUE", program);
      String earlier = overrides.put(each.name(), each.value());
      if (earlier != null && !earlier.equals(each.value())) {
        throw program.wrongUsage(
            "%s is set twice, to %s and to %s".formatted(each.name(), earlier, each.value()));
      }
    }
    return overrides;
  }
}
