package org.tiepoint.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tiepoint.geodesy.Epochs;
import org.tiepoint.geodesy.Measure;
import org.tiepoint.geodesy.Quantity;

/**
 * The value of an option as it was written: {@code 600km}, {@code 2 mm + 2 ppm}, {@code "ST.
 * JOHNS"}, {@code [3, 3, 6] mm} or {@code [rx, scale = 1 ppm]}. An accessor that finds it to be of
 * another kind throws an {@link InputException} that names the option and its place.
 */
public record Value(String option, String written, Source source) {
  /** Writes any text so that {@link #text()} gives it back. */
  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** A name or other text, without its quotes. */
  public String text() {
    if (written.startsWith("\"") && endOfQuote(0) == written.length() - 1) {
      return written.substring(1, written.length() - 1).replaceAll("\\\\([\\\\\"])", "$1");
    }
    return written;
  }

  /** A number of this kind, in SI units or radians. */
  public double as(Quantity quantity) {
    try {
      return Measure.parse(written, quantity);
    } catch (NumberFormatException e) {
      throw new InputException(source, option + ": " + e.getMessage(), e);
    }
  }

  /** Whether it is written as a number of this kind. */
  public boolean is(Quantity quantity) {
    try {
      return Measure.parse(written).quantity() == quantity;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** A decimal year, written {@code 2020.5} or {@code 2020-07-02}. */
  public double epoch() {
    try {
      return Epochs.parse(text());
    } catch (NumberFormatException e) {
      throw new InputException(source, option + ": " + e.getMessage(), e);
    }
  }

  /** A whole number. */
  public int integer() {
    double number = as(Quantity.NUMBER);
    if (number != (int) number) {
      throw fault("'" + written + "' is not a whole number");
    }
    return (int) number;
  }

  /** True or false, yes or no. */
  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw fault("'" + written + "' is neither true nor false");
    };
  }

  /** A file, relative to the file that names it. */
  public Path path() {
    return source.resolve(text());
  }

  /** The items of a list; a single value is a list of one. A unit after the list goes to each. */
  public List<Value> items() {
    int close = written.lastIndexOf(']');
    if (!written.startsWith("[") || close < 0) {
      return split(",");
    }
    String unit = written.substring(close + 1);
    return part(written.substring(1, close)).split(",").stream()
        .filter(item -> !item.written.isEmpty())
        .map(item -> part(item.written + unit))
        .toList();
  }

  /** The items of a list, as text. */
  public List<String> names() {
    return items().stream().map(Value::text).toList();
  }

  /** The parts between separators, such as "+" or "=", that are not in quotes or brackets. */
  public List<Value> split(String separator) {
    List<Value> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    int at = 0;
    while (at < written.length()) {
      char c = written.charAt(at);
      if (c == '"' && !afterDigit(at)) {
        at = endOfQuote(at);
      } else if (c == '[' || c == ']') {
        depth += c == '[' ? 1 : -1;
      } else if (depth == 0 && written.startsWith(separator, at) && !isSign(at, start)) {
        parts.add(part(written.substring(start, at)));
        start = at + separator.length();
        at = start - 1;
      }
      at++;
    }
    parts.add(part(written.substring(start)));
    return parts;
  }

  /** A fault of this value, for the caller to throw. */
  public InputException fault(String cause) {
    return new InputException(source, option + ": " + cause);
  }

  private Value part(String text) {
    return new Value(option, text.strip(), source);
  }

  /** After a digit, a double quote stands for seconds of arc. */
  private boolean afterDigit(int at) {
    return at > 0 && Character.isDigit(written.charAt(at - 1));
  }

  private boolean isSign(int at, int start) {
    return written.charAt(at) == '+'
        && (written.substring(start, at).isBlank()
            || Character.toLowerCase(written.charAt(at - 1)) == 'e' && afterDigit(at - 1));
  }

  private int endOfQuote(int open) {
    int at = open + 1;
    while (at < written.length() && written.charAt(at) != '"') {
      at += written.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }
}
