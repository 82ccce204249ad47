package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.result.Result;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;
import picocli.CommandLine.Option;

/** The output options of the commands that adjust, and the run that fills those outputs. */
final class Outputs {
  @Option(names = "--json", paramLabel = "OUT", description = "Write the whole result as JSON.")
  String json;

  @Option(names = "--html", paramLabel = "OUT", description = "Write a report as one HTML file.")
  String html;

  @Option(
      names = "--export",
      paramLabel = "ID=OUT",
      description = "Write the result with any exporter that 'plugins' lists. Repeatable.")
  List<String> exports = new ArrayList<>();

  /** Reads a project from the named files, adjusts it, writes the outputs and the summary. */
  void adjust(Program program, List<Path> files, Supplier<Project> reader) {
    Tiepoint tiepoint = program.tiepoint();
    Diagnostics diagnostics = program.diagnostics();
    Map<Path, String> outputs = exporters(program);
    check(program, outputs, files.stream().map(Path::toString).toList());
    program.progress().begin("Reading the input");
    Project project = reader.get();
    // Only now are the included files known.
    check(program, outputs, project.getInputs());
    Result result = tiepoint.adjust(project, diagnostics, program.progress());
    outputs.forEach(
        (file, exporter) -> {
          program.progress().begin("Writing " + file);
          diagnostics.attempt(() -> tiepoint.export(result, exporter, file));
        });
    program.showMessages();
    new Summary(result, program.out()).print();
  }

  private static void check(Program program, Map<Path, String> outputs, List<String> inputs) {
    Diagnostics diagnostics = program.diagnostics();
    outputs.forEach(
        (file, exporter) ->
            diagnostics.attempt(() -> program.tiepoint().checkExport(exporter, file, inputs)));
    diagnostics.failOnErrors();
  }

  private Map<Path, String> exporters(Program program) {
    List<String> all = new ArrayList<>(exports);
    Optional.ofNullable(json).ifPresent(file -> all.add("json=" + file));
    Optional.ofNullable(html).ifPresent(file -> all.add("html=" + file));
    Map<Path, String> outputs = new LinkedHashMap<>();
    Set<Path> taken = new HashSet<>();
    for (String text : all) {
      Assignment each = Assignment.parse(text, "--export takes ID=OUT", program);
      if ("-".equals(each.value())) {
        throw program.wrongUsage(
            "name a file for " + each.name() + ": standard output carries the summary");
      }
      Path file = Path.of(each.value());
      if (!taken.add(file.toAbsolutePath().normalize())) {
        throw program.wrongUsage("two outputs are named " + file);
      }
      outputs.put(file, program.extensionId(ExtensionPoint.EXPORTERS, each.name()));
    }
    return outputs;
  }
}
