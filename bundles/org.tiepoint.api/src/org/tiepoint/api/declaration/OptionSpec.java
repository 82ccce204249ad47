package org.tiepoint.api.declaration;

import java.util.List;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Value;
import org.tiepoint.api.Words;
import org.tiepoint.geodesy.Quantity;

/**
 * An option: {@code <option name kind choices default help/>} in plugin.xml.
 *
 * @param kind the name of a {@link Quantity}, or one of {@link #KINDS}. The kinds {@code any} and
 *     {@code points} are checked by the extension alone; in the second, the editor completes and
 *     renames points.
 * @param choices the values of the kind {@code choice}; in plugin.xml, separated by spaces
 * @param defaultValue empty if there is none
 */
public record OptionSpec(
    String name, String kind, List<String> choices, String defaultValue, String help) {
  /** The kinds that are not quantities. */
  public static final List<String> KINDS =
      List.of("integer", "flag", "choice", "text", "point", "points", "file", "epoch", "any");

  /** Copies the list. */
  public OptionSpec {
    choices = List.copyOf(choices);
  }

  /** Throws an {@link InputException} if the value is not of this option's kind. */
  public void check(Value value) {
    switch (kind) {
      case "integer" -> value.integer();
      case "flag" -> value.flag();
      case "epoch" -> value.epoch();
      case "choice" -> {
        if (!choices.contains(value.text())) {
          throw value.fault(Words.unknown("choice", value.text(), choices));
        }
      }
      default -> Quantity.named(kind).ifPresent(value::as);
    }
  }
}
