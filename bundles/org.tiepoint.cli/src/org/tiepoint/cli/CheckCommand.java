package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.List;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Words;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "check", description = "Report the faults of the input without adjusting it.")
final class CheckCommand implements Runnable {
  @ParentCommand Program program;
  @Mixin Settings settings;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files, as for adjust.")
  List<Path> files;

  @Override
  public void run() {
    Tiepoint tiepoint = program.tiepoint();
    Diagnostics diagnostics = program.diagnostics();
    program.progress().begin("Reading the input");
    Project project = tiepoint.read(files, settings.overrides(program), diagnostics);
    tiepoint.check(project, diagnostics, program.progress());
    program
        .out()
        .printf(
            "Checked %s: no errors, %s.%n",
            Words.count(project.getInputs().size(), "file"),
            Words.count(diagnostics.all().size(), "warning"));
  }
}
