package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tiepoint.api.Words;
import org.tiepoint.api.result.Table;
import org.tiepoint.compare.Comparison;
import org.tiepoint.compare.ComparisonJson;
import org.tiepoint.compare.Congruence;
import org.tiepoint.compare.StoredResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "compare",
    description = "Compare two results: differences, similarity, chords, precision and congruence.")
final class CompareCommand implements Runnable {
  @ParentCommand Program program;

  @Parameters(index = "0", paramLabel = "A.json", description = "The first result.")
  Path first;

  @Parameters(
      index = "1",
      paramLabel = "B.json",
      description = "The second. Differences are B minus A.")
  Path second;

  @Option(names = "--json", paramLabel = "OUT", description = "Write all the tables as JSON.")
  Path json;

  @Option(names = "--two-stage", description = "Fit the similarity in Kumar's two stages.")
  boolean twoStage;

  @Option(
      names = "--chords",
      paramLabel = "POINT",
      split = ",",
      description = "List the chords between these points alone.")
  List<String> chords = new ArrayList<>();

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "Of the congruence test; 0.95 by default.")
  double confidence = 0.95;

  @Override
  public void run() {
    if (!(confidence > 0 && confidence < 1)) {
      throw program.wrongUsage("--confidence must lie between 0 and 1");
    }
    StoredResult one = StoredResult.read(first);
    StoredResult other = StoredResult.read(second);
    Comparison comparison =
        Comparison.of(
            one.epoch(),
            other.epoch(),
            new Comparison.Request(twoStage, chords),
            program.diagnostics());
    List<Table> tables = new ArrayList<>(comparison.tables());
    tables.addAll(
        Congruence.test(comparison.common(), one, other, confidence, program.diagnostics()));
    if (json != null) {
      program
          .tiepoint()
          .write(
              json,
              List.of(first.toString(), second.toString()),
              stream -> ComparisonJson.write(comparison.conventions(), tables, stream));
    }
    program.showMessages();
    program
        .out()
        .println(
            "Compared " + Words.count(comparison.common().pairs().size(), "common point") + ".");
    TextTable conventions = new TextTable(List.of());
    comparison.conventions().forEach(conventions::add);
    conventions.print("Conventions", program.out());
    tables.forEach(table -> Summary.table(table, program.out()));
  }
}
