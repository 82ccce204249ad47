package org.tiepoint.formats.csv;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.tiepoint.api.InputException;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;

/** Reads a table of coordinates, or of observations of one type. */
public final class CsvImporter implements Importer {
  @Override
  public Match recognise(Input input) {
    if (TextRecords.headerLine(input).isPresent()) {
      return Match.LIKELY;
    }
    return input.path().toString().toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv")
        ? Match.POSSIBLE
        : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (Records records = new TextRecords(input)) {
      read(new Sheet(input, records, context.diagnostics()), context);
    }
  }

  static void read(Sheet sheet, ImportContext context) throws IOException {
    Header header = sheet.header();
    Optional<Declaration> type = context.type().or(() -> onlyFitting(header, context.catalog()));
    Consumer<Row> reader =
        type.isPresent()
            ? new ObservationRows(header, type.get(), context)
            : new PointRows(header, context);
    header.warnOfUnused(context.diagnostics());
    sheet.forEachRow(reader);
  }

  /** The type that the columns leave no doubt of, in a table that is not one of points. */
  private static Optional<Declaration> onlyFitting(Header header, Catalog catalog) {
    if (header.has("id")) {
      return Optional.empty();
    }
    List<Declaration> fitting =
        catalog.all(ExtensionPoint.OBSERVATION_TYPES).stream()
            .filter(
                type ->
                    type.roles().stream().allMatch(header::has)
                        && type.values().stream().allMatch(value -> header.has(value.name())))
            .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          header.source(),
          "the header has no column id, as a table of points would; for observations, name their type in a .tie file: import \"FILE\" as TYPE");
    }
    return Optional.of(fitting.get(0));
  }
}
