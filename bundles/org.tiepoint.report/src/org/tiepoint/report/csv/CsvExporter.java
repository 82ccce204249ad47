package org.tiepoint.report.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.Result;
import org.tiepoint.report.view.Sheet;
import org.tiepoint.report.view.Sheets;

/** The points as CSV, and beside them the observations and the parameters. */
public final class CsvExporter implements ResultExporter {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@\\t\\r].*", Pattern.DOTALL);

  @Override
  public void write(Result result, Output output) throws IOException {
    write(Sheets.points(result), output.open());
    write(Sheets.observations(result.observations()), output.openSibling("observations.csv"));
    write(Sheets.parameters(result), output.openSibling("parameters.csv"));
  }

  private static <T> void write(Sheet<T> sheet, OutputStream stream) throws IOException {
    // Without the byte-order mark, spreadsheets take the text for a Windows code page.
    stream.write("\ufeff".getBytes(StandardCharsets.UTF_8));
    try (CsvWriter csv = CsvWriter.builder().build(stream)) {
      csv.writeRecord(sheet.columns().stream().map(Sheet.Column::heading).toList());
      for (T row : sheet.rows()) {
        csv.writeRecord(
            sheet.columns().stream().map(column -> cell(column.cell().apply(row))).toList());
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause().getMessage(), e);
    }
  }

  /** An apostrophe keeps a spreadsheet from taking a text for a formula. */
  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? BigDecimal.valueOf(number).toPlainString() : "";
    }
    return FORMULA.matcher(value.toString()).matches() ? "'" + value : value.toString();
  }
}
