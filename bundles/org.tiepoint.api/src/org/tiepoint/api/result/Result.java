package org.tiepoint.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.equations.Solution;

/**
 * The outcome of an adjustment, in SI units and radians. Every sigma and covariance is a priori:
 * not scaled by the variance factor.
 *
 * @param inputs the files that were read
 * @param settings the options that the user set for the run, as written
 * @param conventions by subject, what every output must state
 * @param solver the id of the solver that was used
 * @param warnings all that were raised in reading and adjusting
 * @param transformations one for each network that a combination transforms
 * @param solution gives the precision of any further function of the unknowns
 */
public record Result(
    List<String> inputs,
    Map<String, String> settings,
    Map<String, String> conventions,
    String solver,
    Statistics statistics,
    List<NetworkResult> networks,
    List<PointResult> points,
    List<ParameterResult> parameters,
    List<ObservationResult> observations,
    List<TransformationResult> transformations,
    List<Table> tables,
    List<Diagnostic> warnings,
    Solution solution) {
  /** Copies the collections. */
  public Result {
    inputs = List.copyOf(inputs);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    conventions = Collections.unmodifiableMap(new LinkedHashMap<>(conventions));
    networks = List.copyOf(networks);
    points = List.copyOf(points);
    parameters = List.copyOf(parameters);
    observations = List.copyOf(observations);
    transformations = List.copyOf(transformations);
    tables = List.copyOf(tables);
    warnings = List.copyOf(warnings);
  }

  /** The first point of this name in any network. */
  public PointResult point(String id) {
    return points.stream().filter(point -> point.id().equals(id)).findFirst().orElseThrow();
  }

  /** The point of this name in this network. */
  public PointResult point(String network, String id) {
    return points.stream()
        .filter(point -> point.id().equals(id) && point.network().equals(network))
        .findFirst()
        .orElseThrow();
  }

  /** The parameter of this name. */
  public ParameterResult parameter(String name) {
    return parameters.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  /** The first table with this id. */
  public Table table(String id) {
    return tables.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
  }

  /** The same result with more tables, and with these warnings in place of its own. */
  public Result with(List<Table> more, List<Diagnostic> messages) {
    return new Result(
        inputs,
        settings,
        conventions,
        solver,
        statistics,
        networks,
        points,
        parameters,
        observations,
        transformations,
        Stream.concat(tables.stream(), more.stream()).toList(),
        messages,
        solution);
  }
}
