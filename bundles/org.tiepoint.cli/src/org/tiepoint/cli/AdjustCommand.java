package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "adjust", description = "Adjust the networks that the files describe.")
final class AdjustCommand implements Runnable {
  @ParentCommand Program program;
  @Mixin Settings settings;
  @Mixin Outputs outputs;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A .tie file, or other programs' files. The content tells the format.")
  List<Path> files;

  @Override
  public void run() {
    Map<String, String> overrides = settings.overrides(program);
    outputs.adjust(
        program, files, () -> program.tiepoint().read(files, overrides, program.diagnostics()));
  }
}
