package org.tiepoint.report.json;

import java.io.IOException;
import java.util.List;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.Reduction;
import org.tiepoint.api.result.Statistics;

/** Writes the members of an observation. */
record ObservationMembers(Json json, Statistics statistics) {
  void write(ObservationResult observation) throws IOException {
    List<ObservationResult.Component> values = observation.components();
    json.put("type", observation.type());
    json.put("network", observation.network());
    json.texts("points", observation.points());
    json.put("source", observation.source().toString());
    json.put("used", observation.used());
    json.numbers("observed", values, ObservationResult.Component::observed);
    json.numbers("sigma", values, ObservationResult.Component::sigma);
    json.numbers("residual", values, ObservationResult.Component::residual);
    json.numbers("redundancy", values, ObservationResult.Component::redundancy);
    json.numbers("standardized", values, ObservationResult.Component::standardized);
    if (observation.used()) {
      json.numbers("baarda", values, ObservationResult.Component::baarda);
      json.numbers("pope", values, statistics::pope);
      json.numbers("detectable", values, ObservationResult.Component::detectable);
      json.numbers("influence", values, ObservationResult.Component::influence);
      json.numbers("distortion", values, ObservationResult.Component::distortion);
    }
    if (observation.test().isPresent()) {
      json.object("test", () -> test(observation.test().get()));
    }
    if (!observation.reductions().isEmpty()) {
      json.objects("reductions", observation.reductions(), this::reduction);
    }
  }

  private void test(ObservationResult.Test test) throws IOException {
    json.put("baarda", test.baarda());
    json.put("baardaBound", test.baardaBound());
    json.put("pope", test.pope());
    json.put("popeBound", test.popeBound());
    json.put("failed", test.failed());
  }

  private void reduction(Reduction reduction) throws IOException {
    json.put("name", reduction.name());
    json.put("value", reduction.value());
    json.put("unit", reduction.quantity().siSymbol());
  }
}
