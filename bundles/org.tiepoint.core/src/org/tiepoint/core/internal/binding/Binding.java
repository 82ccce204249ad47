package org.tiepoint.core.internal.binding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.Value;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.model.Project;

/**
 * The model with its names resolved and its options checked.
 *
 * @param options those of the run
 * @param points of all networks, in the order of their indices
 * @param settings the options that the user set for the run, as written
 * @param variant in a run for comparison, what differs from the project
 */
public record Binding(
    Options options,
    Map<String, String> settings,
    List<BoundNetwork> networks,
    List<BoundStation> points,
    List<Request> combinations,
    Optional<Variant> variant) {

  /** A request to join networks. */
  public record Request(
      Source source,
      Declaration model,
      Options options,
      List<BoundNetwork> sources,
      BoundNetwork target) {}

  /** Binds a project, and throws an {@link InputException} with all the faults that it finds. */
  public static Binding of(Project project, Catalog catalog, Diagnostics diagnostics) {
    return new ProjectBinder(project, catalog, diagnostics).bind();
  }

  /**
   * Another model for one combination.
   *
   * @param hold takes the place of the parameters that the project holds in that combination
   */
  public record Variant(
      String label, Source combination, Declaration model, Optional<Value> hold) {}

  /** The same networks, with one combination changed. */
  public Binding with(Variant other) {
    List<Request> changed =
        combinations.stream()
            .map(
                each ->
                    each.source().equals(other.combination())
                        ? new Request(
                            each.source(),
                            other.model(),
                            each.options().withDefaults(other.model().options()),
                            each.sources(),
                            each.target())
                        : each)
            .toList();
    return new Binding(options, settings, networks, points, changed, Optional.of(other));
  }
}
