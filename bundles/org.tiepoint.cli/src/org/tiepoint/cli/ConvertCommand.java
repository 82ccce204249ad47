package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.List;
import org.tiepoint.api.Words;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;
import org.tiepoint.model.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "convert", description = "Write the input in another format.")
final class ConvertCommand implements Runnable {
  @ParentCommand Program program;
  @Mixin Settings settings;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files, as for adjust.")
  List<Path> files;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "OUT",
      description = "The file to write. Its extension, such as .tie, names the format.")
  Path target;

  @Override
  public void run() {
    Tiepoint tiepoint = program.tiepoint();
    program.progress().begin("Reading the input");
    Project project = tiepoint.read(files, settings.overrides(program), program.diagnostics());
    program.progress().begin("Writing " + target);
    tiepoint.convert(project, target, program.diagnostics());
    List<Network> networks = project.getNetworks();
    long points =
        networks.stream()
            .mapToLong(
                network -> network.getPoints().stream().map(Point::getName).distinct().count())
            .sum();
    long observations =
        networks.stream().mapToLong(network -> network.getMeasurements().size()).sum();
    program
        .out()
        .printf(
            "Wrote %s from %s and %s.%n",
            target, Words.count(points, "point"), Words.count(observations, "observation"));
  }
}
