package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.List;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "simulate",
    description = "Write the input with seeded observations that fit its coordinates.")
final class SimulateCommand implements Runnable {
  @ParentCommand Program program;
  @Mixin Settings settings;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files, as for adjust.")
  List<Path> files;

  @Option(names = "--seed", paramLabel = "N", description = "Of the noise; 1 by default.")
  long seed = 1;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "OUT",
      description = "The file to write. Its extension, such as .tie, names the format.")
  Path target;

  @Override
  public void run() {
    Tiepoint tiepoint = program.tiepoint();
    Project project = tiepoint.read(files, settings.overrides(program), program.diagnostics());
    tiepoint.simulate(project, seed, program.diagnostics(), program.progress());
    tiepoint.convert(project, target, program.diagnostics());
    program.out().printf("Wrote %s with the seed %d.%n", target, seed);
  }
}
