package org.tiepoint.report.html;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.tiepoint.api.io.Output;

/** Writes HTML and SVG. Whatever is passed as a value stays text. */
final class Markup {
  private final Writer out;

  Markup(Writer out) {
    this.out = out;
  }

  /** Writes the program's own markup, with each %s replaced by a value. */
  void put(String template, Object... values) {
    raw(template.formatted(Arrays.stream(values).map(value -> escape(value.toString())).toArray()));
  }

  void raw(String markup) {
    try {
      out.write(markup);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a writer, and gives a failure of the stream its own type back. */
  static void write(Output output, Consumer<Markup> content) throws IOException {
    try (Writer text =
        new BufferedWriter(new OutputStreamWriter(output.open(), StandardCharsets.UTF_8))) {
      content.accept(new Markup(text));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause().getMessage(), e);
    }
  }

  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (char c : text.toCharArray()) {
      if ("&<>\"'".indexOf(c) >= 0) {
        safe.append("&#").append((int) c).append(';');
      } else {
        safe.append(Character.isISOControl(c) || c > '\ufffd' ? '\ufffd' : c);
      }
    }
    return safe.toString();
  }
}
