package org.tiepoint.formats.proj;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.TransformationResult;

/**
 * Writes each estimated transformation as a PROJ pipeline on one line. A single one stands alone,
 * so that {@code cct @FILE} can read it; of several, each follows a comment with its networks.
 */
public class PipelineExporter implements ResultExporter {
  @Override
  public final void write(Result result, Output output) throws IOException {
    List<TransformationResult> all = result.transformations();
    if (all.isEmpty()) {
      throw new InputException(
          Source.NONE,
          "a PROJ pipeline needs a transformation, and this adjustment estimates none; combine two networks with a"
              + " model that transforms one into the other");
    }
    boolean positionVector =
        result.conventions().values().stream().anyMatch(text -> text.startsWith("position-vector"));
    StringBuilder text = new StringBuilder();
    for (TransformationResult each : all) {
      if (all.size() > 1) {
        String networks = each.source().name() + " -> " + each.target().name();
        text.append("# ").append(networks.replaceAll("\\R", " ")).append('\n');
      }
      String step = Affine.of(each, result.solution()).step(positionVector);
      text.append("+proj=pipeline +step ")
          .append(String.join(" +step ", steps(each, step)))
          .append('\n');
    }
    try (OutputStream out = output.open()) {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  /** All the steps, given the one between Cartesian coordinates. */
  List<String> steps(TransformationResult transformation, String cartesian) {
    return List.of(cartesian);
  }
}
