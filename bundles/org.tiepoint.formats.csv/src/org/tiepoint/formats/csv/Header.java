package org.tiepoint.formats.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;

/** The columns of a table. It remembers which were asked for, so that none is lost unnoticed. */
final class Header {
  private final Source place;
  private final List<Column> columns = new ArrayList<>();
  private final Set<Column> taken = new HashSet<>();

  Header(List<String> headings, Source source) {
    place = source;
    headings.forEach(heading -> columns.add(Column.of(columns.size(), heading, source)));
    while (columns.get(columns.size() - 1).name().isEmpty()) {
      columns.remove(columns.size() - 1);
    }
  }

  Source source() {
    return place;
  }

  int size() {
    return columns.size();
  }

  boolean has(String... names) {
    return !matching(names).isEmpty();
  }

  /** The column with one of these names. Case does not count, except between h and H. */
  Optional<Column> take(String... names) {
    List<Column> found = matching(names);
    if (found.size() > 1) {
      throw new InputException(
          place,
          "the header has "
              + names[0]
              + " twice, as "
              + Words.list(found.stream().map(Column::name).toList())
              + "; keep one");
    }
    taken.addAll(found);
    return found.stream().findFirst();
  }

  Column require(String... names) {
    return take(names)
        .orElseThrow(() -> new InputException(place, "the header needs a column " + names[0]));
  }

  void warnOfUnused(Diagnostics diagnostics) {
    List<String> unused =
        columns.stream()
            .filter(column -> !taken.contains(column) && !column.name().isEmpty())
            .map(Column::name)
            .toList();
    if (!unused.isEmpty()) {
      diagnostics.warning(
          place, "not read, as the name means nothing here: " + Words.named("column", unused));
    }
  }

  void checkUnnamed(List<String> cells, Source row) {
    for (Column column : columns) {
      if (column.name().isEmpty() && !cells.get(column.index()).isEmpty()) {
        throw new InputException(
            row, "column " + (column.index() + 1) + " has a value, but no name in the header");
      }
    }
  }

  /** A column that has the very name beats those that only mean it, such as name beside id. */
  private List<Column> matching(String... names) {
    List<Column> found =
        columns.stream()
            .filter(
                column ->
                    Arrays.stream(names).anyMatch(name -> Headings.means(column.name(), name)))
            .toList();
    List<Column> exact =
        found.stream().filter(column -> names[0].equalsIgnoreCase(column.name())).toList();
    return exact.isEmpty() ? found : exact;
  }
}
