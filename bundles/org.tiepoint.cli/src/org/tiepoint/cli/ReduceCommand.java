package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.List;
import org.tiepoint.api.Words;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "reduce",
    description = "Save the normal equations, reduced to chosen points and parameters.")
final class ReduceCommand implements Runnable {
  @ParentCommand Program program;
  @Mixin Settings settings;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files, as for adjust.")
  List<Path> files;

  @Option(
      names = "--keep",
      required = true,
      paramLabel = "LIST",
      description =
          "Points and parameters: 'A, B, scale'. 'C_*' is all parameters that begin with C_.")
  String keep;

  @Option(names = "--to", required = true, paramLabel = "OUT", description = "The file to write.")
  Path target;

  @Override
  public void run() {
    Tiepoint tiepoint = program.tiepoint();
    Project project = tiepoint.read(files, settings.overrides(program), program.diagnostics());
    NormalSet set =
        tiepoint.reduce(project, keep, target, program.diagnostics(), program.progress());
    program
        .out()
        .printf(
            "Wrote %s: %s, with %s kept and %d eliminated.%n",
            target,
            Words.count(set.observations(), "observed value"),
            Words.count(set.terms().size(), "unknown"),
            set.eliminated());
  }
}
