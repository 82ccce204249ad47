package org.tiepoint.formats.gama;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Writes XML with one element to a line. */
final class Tags {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Deque<String> unclosed = new ArrayDeque<>();

  /**
   * A number that reads back to 15 digits, with no exponent: a minus in an angle would mean
   * degrees.
   */
  static String number(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(15))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The attributes are names and values in turn. */
  void open(String name, String... attributes) {
    tag(name, List.of(attributes), ">");
    unclosed.push(name);
  }

  void empty(String name, List<String> attributes) {
    tag(name, attributes, "/>");
  }

  void line(String content) {
    text.append("  ".repeat(unclosed.size())).append(escape(content)).append('\n');
  }

  void close() {
    String name = unclosed.pop();
    text.append("  ".repeat(unclosed.size())).append("</").append(name).append(">\n");
  }

  /** The document, with all its elements closed. */
  byte[] finish() {
    while (!unclosed.isEmpty()) {
      close();
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void tag(String name, List<String> attributes, String end) {
    text.append("  ".repeat(unclosed.size())).append('<').append(name);
    for (int i = 0; i < attributes.size(); i += 2) {
      text.append(' ')
          .append(attributes.get(i))
          .append("=\"")
          .append(escape(attributes.get(i + 1)))
          .append('"');
    }
    text.append(end).append('\n');
  }

  private static String escape(String content) {
    return content
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cntrl}", " ");
  }
}
