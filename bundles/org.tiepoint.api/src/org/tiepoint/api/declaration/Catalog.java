package org.tiepoint.api.declaration;

import java.util.List;
import java.util.Optional;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;

/** The declarations of the installed extensions. */
public interface Catalog {
  /** All of one kind, in the order of their ids. */
  List<Declaration> all(ExtensionPoint point);

  /** The one with this id or alias. */
  Optional<Declaration> find(ExtensionPoint point, String name);

  /** Every declaration of an option of this name, by an extension or by the core. */
  List<OptionSpec> optionsNamed(String name);

  /** The one with this id or alias, which the user named at this place. */
  default Declaration require(ExtensionPoint point, String name, Source place) {
    return find(point, name)
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    Words.unknown(
                        point.noun(), name, all(point).stream().map(Declaration::id).toList())));
  }
}
