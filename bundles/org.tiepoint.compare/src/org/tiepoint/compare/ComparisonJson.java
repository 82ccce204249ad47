package org.tiepoint.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.tiepoint.api.result.Table;

/** Writes the tables of a comparison as a result JSON has them. */
public final class ComparisonJson {
  private ComparisonJson() {}

  public static void write(Map<String, String> conventions, List<Table> tables, OutputStream stream)
      throws IOException {
    try (JsonGenerator out = new JsonFactory().createGenerator(stream)) {
      out.writeStartObject();
      out.writeNumberField("format", 1);
      out.writeObjectFieldStart("conventions");
      for (Map.Entry<String, String> each : conventions.entrySet()) {
        out.writeStringField(each.getKey(), each.getValue());
      }
      out.writeEndObject();
      out.writeArrayFieldStart("tables");
      for (Table table : tables) {
        out.writeStartObject();
        out.writeStringField("id", table.id());
        out.writeStringField("title", table.title());
        out.writeFieldName("columns");
        list(table.columns().stream().map(Table.Column::name).toList(), out);
        out.writeFieldName("units");
        list(table.columns().stream().map(Table.Column::unit).toList(), out);
        out.writeFieldName("rows");
        list(table.rows(), out);
        out.writeEndObject();
      }
    }
  }

  private static void list(List<?> cells, JsonGenerator out) throws IOException {
    out.writeStartArray();
    for (Object cell : cells) {
      if (cell instanceof List<?> inner) {
        list(inner, out);
      } else {
        out.writeObject(cell instanceof Double number && !Double.isFinite(number) ? null : cell);
      }
    }
    out.writeEndArray();
  }
}
