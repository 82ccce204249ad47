package org.tiepoint.observations.gravity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Value;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.geodesy.Ellipsoid;

/**
 * The one gravity field of an adjustment. Its coefficients from degree 2 up to a chosen one are
 * parameters.
 */
final class Field {
  /** The index of C_2_0. */
  static final int FIRST = 4;

  private static final int MOST_ESTIMATED = 60;

  final Potential start;
  final Harmonics harmonics;
  final List<Parameter> estimated;

  private final Potential normal;
  private final List<Optional<String>> choice;

  private Field(Observation first, Parameters parameters) {
    Options options = first.options();
    choice = choice(options);
    Ellipsoid ellipsoid = first.network().geocentric(first.source()).ellipsoid();
    Potential given =
        options
            .find("gravityField")
            .map(IcgemReader::read)
            .orElseGet(() -> Potential.normal(ellipsoid, Potential.GM, ellipsoid.a()));
    int degree = options.find("fieldDegree").map(Value::integer).orElse(0);
    if (degree < 0 || degree > MOST_ESTIMATED) {
      throw options.get("fieldDegree").fault("it must lie between 0 and " + MOST_ESTIMATED);
    }
    normal = Potential.normal(ellipsoid, given.gm(), given.radius());
    start =
        new Potential(
            given.gm(),
            given.radius(),
            Arrays.copyOf(given.coefficients(), Harmonics.count(Math.max(degree, given.degree()))));
    harmonics = new Harmonics(start.degree() + 2);
    estimated =
        IntStream.range(FIRST, Harmonics.count(degree))
            .mapToObj(k -> parameters.parameter(Harmonics.name(k), "", start.get(k)))
            .toList();
    parameters.derive("GM", "", state -> Real.of(start.gm()));
    parameters.derive("fieldRadius", "m", state -> Real.of(start.radius()));
    parameters.convention(
        "gravityField",
        "fully normalised coefficients; GM is in m3/s2; "
            + (start.degree() > degree
                ? "degrees " + Math.max(2, degree + 1) + " to " + start.degree() + " are held, and "
                : "")
            + "nothing above degree "
            + start.degree()
            + " is modelled");
  }

  static Field of(Observation observation, Parameters parameters) {
    Field field = parameters.shared(Field.class, () -> new Field(observation, parameters));
    if (!field.choice.equals(choice(observation.options()))) {
      throw new InputException(
          observation.source(),
          "all observations share one field; set fieldDegree and gravityField once, at the top of the file");
    }
    return field;
  }

  /** With the current coefficients. */
  Potential at(State state) {
    double[] coefficients = start.coefficients().clone();
    for (int k = 0; k < estimated.size(); k++) {
      coefficients[FIRST + k] = state.of(estimated.get(k)).value();
    }
    return new Potential(start.gm(), start.radius(), coefficients);
  }

  /** A linear function of the coefficients, from degree 2 on, minus those of the normal field. */
  Function<State, Real> disturbance(double[] weights) {
    double constant =
        IntStream.range(FIRST, start.coefficients().length)
            .mapToDouble(
                k ->
                    weights[k]
                        * ((k - FIRST < estimated.size() ? 0 : start.get(k)) - normal.get(k)))
            .sum();
    double[] own = Arrays.copyOfRange(weights, FIRST, FIRST + estimated.size());
    return state -> {
      Real[] now = estimated.stream().map(state::of).toArray(Real[]::new);
      return Real.chain(
          constant + IntStream.range(0, now.length).mapToDouble(k -> own[k] * now[k].value()).sum(),
          own,
          now);
    };
  }

  private static List<Optional<String>> choice(Options options) {
    return Stream.of("fieldDegree", "gravityField")
        .map(name -> options.find(name).map(Value::text))
        .toList();
  }
}
