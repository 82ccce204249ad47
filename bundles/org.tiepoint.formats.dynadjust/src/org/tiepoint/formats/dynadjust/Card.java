package org.tiepoint.formats.dynadjust;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.model.Located;

/** A line of DNA under construction. */
final class Card {
  private final StringBuilder text = new StringBuilder();
  private final Source source;

  Card(String start, Located element) {
    text.append(start);
    source = Source.of(element);
  }

  Card left(int[] fields, int index, String value) {
    return put(fields[index], fitting(fields, index, value));
  }

  Card right(int[] fields, int index, String value) {
    return put(fields[index + 1] - value.length(), fitting(fields, index, value));
  }

  /** With as many digits as the field holds. */
  Card number(int[] fields, int index, double value) {
    int width = fields[index + 1] - fields[index] - 1;
    for (int digits = 15; digits > 1; digits--) {
      BigDecimal rounded =
          BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
      for (String written :
          List.of(
              rounded.toPlainString(), width < 15 ? rounded.toPlainString() : rounded.toString())) {
        if (written.length() <= width) {
          return right(fields, index, written);
        }
      }
    }
    return right(fields, index, String.format(Locale.ROOT, "%.2e", value));
  }

  Card put(int column, String value) {
    text.append(" ".repeat(column - 1 - text.length())).append(value);
    return this;
  }

  @Override
  public String toString() {
    return text + "\n";
  }

  private String fitting(int[] fields, int index, String value) {
    int width = fields[index + 1] - fields[index];
    if (value.length() > width
        || !value.equals(value.strip())
        || value.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          source, "DNA cannot hold '" + value + "' in " + width + " columns; shorten it");
    }
    return value;
  }
}
