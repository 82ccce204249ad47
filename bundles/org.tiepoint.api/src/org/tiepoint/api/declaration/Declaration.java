package org.tiepoint.api.declaration;

import java.util.List;
import java.util.Map;

/**
 * What an extension says of itself in plugin.xml. Validation, CSV columns and listings derive from
 * it.
 *
 * @param bundle the symbolic name of the bundle that contributes it
 * @param aliases other names by which it may be called; in plugin.xml, separated by spaces
 * @param roles of an observation type: its points, each a {@code <role name/>}
 * @param values of an observation type: its measured numbers
 * @param attributes all the attributes of its element: also {@code preferredUpTo} (the most
 *     unknowns for which a solver is chosen by default) and {@code fileExtension} (of an exporter)
 */
public record Declaration(
    String id,
    String bundle,
    String help,
    List<String> aliases,
    List<String> roles,
    List<ValueSpec> values,
    List<OptionSpec> options,
    Map<String, String> attributes) {
  /** Copies the collections. */
  public Declaration {
    aliases = List.copyOf(aliases);
    roles = List.copyOf(roles);
    values = List.copyOf(values);
    options = List.copyOf(options);
    attributes = Map.copyOf(attributes);
  }
}
