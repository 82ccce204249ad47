package org.tiepoint.observations.satellite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Solution;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Unit;

/** A measured chord, with the screening of Reilly et al. (1973), tables 4.5, 4.6 and 4.13. */
public final class ScaleBaseline implements ObservationType {
  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    if (observation.value(0) <= 0) {
      throw new InputException(observation.source(), "the length of a baseline must be positive");
    }
    Line line =
        new Line(
            observation,
            !observation.options().flag("screen"),
            parameters.covariance(List.of(observation)).sigma(0),
            observation.options().get("screenLimit").as(Quantity.NUMBER));
    parameters.shared(Screening.class, () -> new Screening(parameters)).lines.add(line);
    return line.used() ? Equations.of(observation, line::length) : Equations.NONE;
  }

  private record Line(Observation observation, boolean used, double sigma, double limit) {
    Real length(State state) {
      return state.of(observation.point("to")).minus(state.of(observation.point("from"))).norm();
    }
  }

  /** The table of all the baselines of an adjustment. */
  private static final class Screening {
    private static final List<Table.Column> COLUMNS =
        List.of(
            new Table.Column("from", ""),
            new Table.Column("to", ""),
            new Table.Column("used", ""),
            new Table.Column("measured", "m"),
            new Table.Column("difference", "m"),
            new Table.Column("relative", "ppm"),
            new Table.Column("sigmaAdjusted", "m"),
            new Table.Column("sigmaDifference", "m"),
            new Table.Column("suspect", ""));

    /** A used chord with less redundancy than this is checked by nothing. */
    private static final double UNCHECKED = 1e-6;

    private final List<Line> lines = new ArrayList<>();
    private final Diagnostics diagnostics;

    Screening(Parameters parameters) {
      diagnostics = parameters.diagnostics();
      parameters.report(
          solution ->
              new Table(
                  "baselines",
                  "Baselines, adjusted minus measured",
                  COLUMNS,
                  lines.stream().map(line -> row(line, solution)).toList()));
      parameters.report(this::sum);
    }

    private List<Object> row(Line line, Solution solution) {
      Observation observation = line.observation();
      Real length = line.length(solution);
      double difference = length.value() - observation.value(0);
      double adjusted = solution.covariance(List.of(length)).get(0, 0);
      double measured = line.sigma() * line.sigma();
      // A chord that took part has drawn the solution towards itself.
      double variance = line.used() ? measured - adjusted : measured + adjusted;
      double sigma = variance > UNCHECKED * measured ? Math.sqrt(variance) : Double.NaN;
      boolean suspect = Math.abs(difference) > line.limit() * sigma;
      String from = observation.point("from").name();
      String to = observation.point("to").name();
      if (suspect) {
        diagnostics.warning(
            observation.source(),
            String.format(
                Locale.ROOT,
                "baseline %s %s is suspect: the adjusted chord differs from it by %.3f m, or %.1f sigmas",
                from,
                to,
                difference,
                Math.abs(difference) / sigma));
      }
      return List.of(
          from,
          to,
          line.used(),
          observation.value(0),
          difference,
          Unit.of("ppm").fromSi(difference / observation.value(0)),
          Math.sqrt(Math.max(0, adjusted)),
          sigma,
          suspect);
    }

    private Table sum(Solution solution) {
      double measured = lines.stream().mapToDouble(line -> line.observation().value(0)).sum();
      double difference =
          lines.stream().mapToDouble(line -> line.length(solution).value()).sum() - measured;
      return new Table(
          "baselineSum",
          "Sum of the baselines",
          COLUMNS.subList(3, 6),
          List.of(List.of(measured, difference, Unit.of("ppm").fromSi(difference / measured))));
    }
  }
}
