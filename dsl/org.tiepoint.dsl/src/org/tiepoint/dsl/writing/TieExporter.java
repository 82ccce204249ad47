package org.tiepoint.dsl.writing;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ProjectExporter;
import org.tiepoint.dsl.reading.FileScope;
import org.tiepoint.model.CombinationRequest;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;

/** Writes a project as one file in the language. */
public final class TieExporter implements ProjectExporter {
  /** How to read the old files says nothing of the new one. */
  private static final Set<String> OF_READING = Set.of("format", "encoding");

  @Override
  public void write(Project project, Catalog catalog, Output output, Diagnostics diagnostics)
      throws IOException {
    try (Writer file =
        new BufferedWriter(new OutputStreamWriter(output.open(), StandardCharsets.UTF_8))) {
      Page page = new Page(file);
      Wording wording = new Wording(catalog, output.file(), project.getOverrides(), diagnostics);
      page.line("format " + FileScope.FORMAT);
      List<Setting> run = new ArrayList<>(wording.notOverridden(project));
      run.addAll(project.getOverrides());
      run.removeIf(setting -> OF_READING.contains(setting.getName()));
      page.lines(wording.options(run));
      NetworkWriter networks = new NetworkWriter(project, page, wording, catalog, diagnostics);
      networks.definitions(project.getDefinitions());
      for (Network network : project.getNetworks()) {
        networks.write(network);
      }
      for (CombinationRequest request : project.getCombinations()) {
        Source place = Source.of(request);
        page.gap();
        page.statement(
            "combine %s -> %s using %s"
                .formatted(
                    String.join(", ", wording.names(request.getSources(), place)),
                    wording.name(request.getTarget(), place),
                    request.getModel()),
            wording.options(wording.notOverridden(request)));
      }
    }
  }
}
