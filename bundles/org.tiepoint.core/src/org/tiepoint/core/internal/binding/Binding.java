package org.tiepoint.core.internal.binding;

import java.util.List;
import java.util.Map;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.model.Project;

/**
 * The model with its names resolved and its options checked.
 *
 * @param options those of the run
 * @param points of all networks, in the order of their indices
 * @param settings the options that the user set for the run, as written
 */
public record Binding(
    Options options,
    Map<String, String> settings,
    List<BoundNetwork> networks,
    List<BoundStation> points,
    List<Request> combinations) {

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
}
