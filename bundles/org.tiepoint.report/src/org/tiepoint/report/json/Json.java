package org.tiepoint.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Writes JSON with one list item to a line, and null for what is not a number. */
final class Json implements Closeable {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private final JsonGenerator out;

  /** Writes one item. */
  @FunctionalInterface
  interface Writer<T> {
    void write(T item) throws IOException;
  }

  /** Writes the members of an object. */
  @FunctionalInterface
  interface Members {
    void write() throws IOException;
  }

  /** Breaks the line between the members of the document, and between the items of its lists. */
  private static final class Lines extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      breakAt(1, out);
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
      breakAt(2, out);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      breakAt(2, out);
    }

    private static void breakAt(int depth, JsonGenerator out) throws IOException {
      if (out.getOutputContext().getNestingDepth() == depth) {
        out.writeRaw('\n');
      }
    }
  }

  Json(OutputStream stream) throws IOException {
    out = FACTORY.createGenerator(stream).setPrettyPrinter(new Lines());
  }

  /** An object that is the document, or an item of a list. */
  void object(Members members) throws IOException {
    out.writeStartObject();
    members.write();
    out.writeEndObject();
  }

  void object(String name, Members members) throws IOException {
    out.writeFieldName(name);
    object(members);
  }

  /** A list of objects, whose members the writer gives. */
  <T> void objects(String name, List<T> items, Writer<T> members) throws IOException {
    list(name, items, item -> object(() -> members.write(item)));
  }

  <T> void list(String name, List<T> items, Writer<T> writer) throws IOException {
    out.writeArrayFieldStart(name);
    for (T item : items) {
      writer.write(item);
    }
    out.writeEndArray();
  }

  <T> void numbers(String name, List<T> items, ToDoubleFunction<T> number) throws IOException {
    list(name, items, item -> number(number.applyAsDouble(item)));
  }

  void numbers(String name, double... numbers) throws IOException {
    out.writeFieldName(name);
    out.writeArray(numbers, 0, numbers.length);
  }

  void texts(String name, List<String> texts) throws IOException {
    list(name, texts, out::writeString);
  }

  void texts(String name, Map<String, String> texts) throws IOException {
    out.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      put(entry.getKey(), entry.getValue());
    }
    out.writeEndObject();
  }

  /** A list of strings, truth values and numbers that is an item of a list. */
  void cells(List<?> cells) throws IOException {
    out.writeStartArray();
    for (Object cell : cells) {
      if (cell instanceof Double number) {
        number(number);
      } else {
        out.writeObject(cell);
      }
    }
    out.writeEndArray();
  }

  void put(String name, String text) throws IOException {
    out.writeStringField(name, text);
  }

  void put(String name, boolean truth) throws IOException {
    out.writeBooleanField(name, truth);
  }

  void put(String name, int count) throws IOException {
    out.writeNumberField(name, count);
  }

  void put(String name, double number) throws IOException {
    out.writeFieldName(name);
    number(number);
  }

  /** An item of a list. */
  void integer(int value) throws IOException {
    out.writeNumber(value);
  }

  /** Leaves the member out if it is not a number. */
  void putKnown(String name, double number) throws IOException {
    if (!Double.isNaN(number)) {
      put(name, number);
    }
  }

  @Override
  public void close() throws IOException {
    out.writeRaw('\n');
    out.close();
  }

  private void number(double number) throws IOException {
    if (Double.isFinite(number)) {
      out.writeNumber(number);
    } else {
      out.writeNull();
    }
  }
}
