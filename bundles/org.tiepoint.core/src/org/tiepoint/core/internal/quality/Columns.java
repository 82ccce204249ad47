package org.tiepoint.core.internal.quality;

import java.util.Arrays;
import java.util.List;
import org.tiepoint.api.result.Table;

/** Makes the columns of a table. */
final class Columns {
  private Columns() {}

  /** Each is a name, and perhaps a unit after a space. */
  static List<Table.Column> of(String... headings) {
    return Arrays.stream(headings)
        .map(each -> (each + " ").split(" ", -1))
        .map(parts -> new Table.Column(parts[0], parts[1]))
        .toList();
  }
}
