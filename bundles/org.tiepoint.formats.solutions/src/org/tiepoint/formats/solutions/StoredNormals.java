package org.tiepoint.formats.solutions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Observation;
import org.tiepoint.api.equations.ObservationType;
import org.tiepoint.api.equations.Parameter;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.equations.PseudoObservation;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.equations.State;
import org.tiepoint.api.equations.Station;
import org.tiepoint.api.equations.Survey;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.NormalsFile;
import org.tiepoint.api.result.NormalSet;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.geodesy.Xyz;

/**
 * Adds a file's normal equations to the adjustment, as uncorrelated pseudo-observations with the
 * same effect.
 */
public final class StoredNormals implements ObservationType {
  /**
   * In metres: for lines of a kilometre, a larger shift can leave an error of half a millimetre.
   */
  private static final double FAR = 1;

  @Override
  public Equations equations(Observation observation, Parameters parameters) {
    Source place = observation.source();
    Survey network = observation.network();
    double weight = observation.value(0);
    NormalSet set = read(observation.options().require("file", place), network.name());
    if (!(weight > 0)
        || !(set.space().equals(network.space())
            || set.space() instanceof Space.Geocentric
                && network.space() instanceof Space.Geocentric)) {
      throw new InputException(
          place,
          weight > 0
              ? "the normal equations are in other axes than network " + network.name()
              : "the weight must be above zero");
    }
    Map<String, Station> points = new LinkedHashMap<>();
    set.points()
        .keySet()
        .forEach(
            name ->
                points.put(
                    name,
                    network
                        .station(name)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    place,
                                    "the normal equations have point "
                                        + name
                                        + ", which is not declared; import the file"))));
    Function<NormalSet.Term, Xyz> origin =
        term ->
            Xyz.of(
                DoubleStream.of(set.points().get(((NormalSet.Shift) term).point()).toArray())
                    .map(value -> Double.isNaN(value) ? 0 : value)
                    .toArray());
    List<Function<State, Real>> differences =
        set.terms().stream().map(term -> difference(term, points, origin, parameters)).toList();
    add(observation, set, List.copyOf(points.values()), differences, parameters);
    parameters.report(
        solution -> report(observation, set, differences, solution, parameters.diagnostics()));
    return Equations.NONE;
  }

  private static void add(
      Observation observation,
      NormalSet set,
      List<Station> points,
      List<Function<State, Real>> differences,
      Parameters parameters) {
    double weight = observation.value(0);
    Root root = Root.of(set, observation.source());
    int rank = root.rows().size();
    Observation rows =
        parameters.pseudoObservation(
            new PseudoObservation(
                "normalRows",
                observation.source(),
                observation.network(),
                points,
                IntStream.rangeClosed(1, rank)
                    .mapToObj(i -> new ValueSpec(Integer.toString(i), Quantity.NUMBER))
                    .toList(),
                DoubleStream.of(root.values()).boxed().toList(),
                Covariance.of(rank, (i, j) -> i == j ? 1 / weight : 0)));
    parameters.add(
        Equations.ofResiduals(
            rows,
            state -> {
              Real[] now = differences.stream().map(each -> each.apply(state)).toArray(Real[]::new);
              return IntStream.range(0, rank)
                  .mapToObj(
                      i ->
                          Real.chain(
                              IntStream.range(0, now.length)
                                      .mapToDouble(k -> root.rows().get(i)[k] * now[k].value())
                                      .sum()
                                  - root.values()[i],
                              root.rows().get(i),
                              now))
                  .toList();
            }));
    if (set.observations() > 0) {
      parameters.account(
          set.observations() - rank,
          set.eliminated(),
          weight
              * Math.max(
                  0,
                  set.squares()
                      - DoubleStream.of(root.values()).map(value -> value * value).sum()));
    }
  }

  /** The weight is no measurement. */
  @Override
  public Optional<Covariance> addedCovariance(Observation observation) {
    return Optional.of(Covariance.ofSigmas(0));
  }

  private static Function<State, Real> difference(
      NormalSet.Term term,
      Map<String, Station> points,
      Function<NormalSet.Term, Xyz> origin,
      Parameters parameters) {
    if (term instanceof NormalSet.Shift shift) {
      Xyz start = origin.apply(term);
      return state -> state.of(points.get(shift.point())).minus(start).dot(shift.direction());
    }
    NormalSet.Named named = (NormalSet.Named) term;
    Parameter parameter = parameters.parameter(named.name(), named.unit().symbol(), named.value());
    return state -> state.of(parameter).minus(named.value());
  }

  private static Table report(
      Observation observation,
      NormalSet set,
      List<Function<State, Real>> differences,
      State solution,
      Diagnostics diagnostics) {
    double largest =
        IntStream.range(0, differences.size())
            .filter(i -> set.terms().get(i) instanceof NormalSet.Shift)
            .mapToDouble(i -> Math.abs(differences.get(i).apply(solution).value()))
            .max()
            .orElse(0);
    if (largest > FAR) {
      diagnostics.warning(
          observation.source(),
          String.format(
              Locale.ROOT,
              "points end up to %.1f m from where these equations were linearised; unless they are linear, reduce them again with the new coordinates",
              largest));
    }
    return new Table(
        "normalEquations",
        "Normal equations of " + observation.source().file(),
        List.of(
            new Table.Column("observations", ""),
            new Table.Column("eliminated", ""),
            new Table.Column("kept", ""),
            new Table.Column("weight", ""),
            new Table.Column("largestShift", "m")),
        List.of(
            List.of(
                set.observations(),
                set.eliminated(),
                set.terms().size(),
                observation.value(0),
                largest)));
  }

  private static NormalSet read(Value file, String network) {
    try {
      Input input = new Input(file.path(), StandardCharsets.UTF_8);
      return input.head().startsWith(NormalsFile.MARK)
          ? NormalsFile.read(input)
          : SinexReader.read(input).unconstrained(network);
    } catch (IOException e) {
      throw new InputException(file.source(), "cannot read " + file.path(), e);
    }
  }
}
