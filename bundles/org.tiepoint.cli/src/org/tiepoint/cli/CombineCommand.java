package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.ExtensionPoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "combine", description = "Estimate a combination model from two coordinate files.")
final class CombineCommand implements Runnable {
  @ParentCommand Program program;
  @Mixin Settings settings;
  @Mixin Outputs outputs;

  @Option(
      names = "--model",
      required = true,
      paramLabel = "ID",
      description =
          "A combination model that 'plugins' lists. Others after commas are compared with it: 'bursa, veis, bursa hold scale'.")
  String model;

  @Parameters(index = "0", paramLabel = "SOURCE", description = "The coordinates to transform.")
  Path source;

  @Parameters(index = "1", paramLabel = "TARGET", description = "The coordinates to fit them to.")
  Path target;

  @Override
  public void run() {
    List<String> models =
        new Value("model", model, Source.NONE).split(",").stream().map(Value::written).toList();
    String id = program.extensionId(ExtensionPoint.COMBINATION_MODELS, models.get(0));
    Map<String, String> overrides = settings.overrides(program);
    List<String> others = models.subList(1, models.size());
    others.forEach(
        each -> program.extensionId(ExtensionPoint.COMBINATION_MODELS, each.split("\\s")[0]));
    if (!others.isEmpty() && overrides.put("compare", others.toString()) != null) {
      throw program.wrongUsage("name the other models after --model or in compare, not in both");
    }
    outputs.adjust(
        program,
        List.of(source, target),
        () ->
            program
                .tiepoint()
                .readCombination(id, source, target, overrides, program.diagnostics()));
  }
}
