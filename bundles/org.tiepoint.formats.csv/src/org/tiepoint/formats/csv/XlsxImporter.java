package org.tiepoint.formats.csv;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.tiepoint.api.InputException;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;

/** Reads one sheet of an Excel workbook as {@link CsvImporter} reads a text. */
public final class XlsxImporter implements Importer {
  @Override
  public Match recognise(Input input) {
    return input.head().startsWith("PK\3\4") ? Match.LIKELY : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    try (ZipFile zip = new ZipFile(input.path().toFile(), StandardCharsets.ISO_8859_1)) {
      Workbook book = new Workbook(input, zip);
      try (Records records = new CellRecords(book, book.sheet(context.options().find("sheet")))) {
        CsvImporter.read(new Sheet(input, records, context.diagnostics()), context);
      }
    } catch (ZipException | EOFException | CharacterCodingException e) {
      throw new InputException(
          input.at(0), "the workbook is damaged or cut short; save it again as xlsx", e);
    }
  }
}
