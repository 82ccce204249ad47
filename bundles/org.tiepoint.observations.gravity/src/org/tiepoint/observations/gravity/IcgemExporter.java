package org.tiepoint.observations.gravity;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.Result;

/** Writes the estimated coefficients with their a priori sigmas. */
public final class IcgemExporter implements ResultExporter {
  @Override
  public void write(Result result, Output output) throws IOException {
    Map<String, ParameterResult> all =
        result.parameters().stream()
            .collect(Collectors.toMap(ParameterResult::name, each -> each, (one, other) -> one));
    if (!all.containsKey("C_2_0") || !all.containsKey("GM")) {
      throw new InputException(
          new Source(output.file().toString(), 0),
          "there is no gravity field to write; set fieldDegree, and keep an observation of the field beside any normal equations");
    }
    int degree = 2;
    while (all.containsKey("C_" + (degree + 1) + "_0")) {
      degree++;
    }
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                """
        begin_of_head
        product_type            gravity_field
        modelname               Tiepoint
        earth_gravity_constant  %.10e
        radius                  %.10e
        max_degree              %d
        errors                  formal
        norm                    fully_normalized
        end_of_head
        """,
                all.get("GM").value(),
                all.get("fieldRadius").value(),
                degree));
    for (int n = 0; n <= degree; n++) {
      for (int m = 0; m <= n; m++) {
        Optional<ParameterResult> cos = Optional.ofNullable(all.get("C_" + n + "_" + m));
        Optional<ParameterResult> sin = Optional.ofNullable(all.get("S_" + n + "_" + m));
        text.append(
            String.format(
                Locale.ROOT,
                "gfc %4d %4d %22.15e %22.15e %11.5e %11.5e\n",
                n,
                m,
                cos.map(ParameterResult::value).orElse(n == 0 ? 1.0 : 0.0),
                sin.map(ParameterResult::value).orElse(0.0),
                cos.map(ParameterResult::sigma).orElse(0.0),
                sin.map(ParameterResult::sigma).orElse(0.0)));
      }
    }
    output.open().write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }
}
