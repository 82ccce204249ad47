package org.tiepoint.core;

import java.util.ArrayList;
import java.util.List;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.api.declaration.ValueSpec;
import org.tiepoint.geodesy.Quantity;

/** Reads a declaration from its element. A fault is an {@link IllegalArgumentException}. */
final class Declarations {
  private Declarations() {}

  static Declaration read(ExtensionPoint point, ExtensionElement element) {
    if (!point.element().equals(element.name())) {
      throw new IllegalArgumentException(
          "expected <" + point.element() + ">, not <" + element.name() + ">");
    }
    required(element, "class");
    List<String> roles = new ArrayList<>();
    List<ValueSpec> values = new ArrayList<>();
    List<OptionSpec> options = new ArrayList<>();
    for (ExtensionElement child : element.children()) {
      switch (child.name()) {
        case "role" -> roles.add(required(child, "name"));
        case "value" -> values.add(value(child));
        case "option" -> options.add(option(child));
        default -> throw new IllegalArgumentException("unknown element <" + child.name() + ">");
      }
    }
    if (point == ExtensionPoint.OBSERVATION_TYPES && values.isEmpty()) {
      throw new IllegalArgumentException("it declares no <value>");
    }
    if (!element.attributes().getOrDefault("preferredUpTo", "0").matches("\\d{1,9}")) {
      throw new IllegalArgumentException("preferredUpTo must be a whole number");
    }
    return new Declaration(
        required(element, "id"),
        element.bundle(),
        optional(element, "help"),
        words(element, "aliases"),
        roles,
        values,
        options,
        element.attributes());
  }

  private static ValueSpec value(ExtensionElement element) {
    String quantity = required(element, "quantity");
    return new ValueSpec(
        required(element, "name"),
        quantity(quantity),
        quantity(element.attributes().getOrDefault("residual", quantity)));
  }

  private static OptionSpec option(ExtensionElement element) {
    String kind = required(element, "kind");
    if (!OptionSpec.KINDS.contains(kind) && Quantity.named(kind).isEmpty()) {
      throw new IllegalArgumentException("unknown kind of option '" + kind + "'");
    }
    return new OptionSpec(
        required(element, "name"),
        kind,
        words(element, "choices"),
        optional(element, "default"),
        optional(element, "help"));
  }

  private static Quantity quantity(String name) {
    return Quantity.named(name)
        .orElseThrow(() -> new IllegalArgumentException("unknown quantity '" + name + "'"));
  }

  private static List<String> words(ExtensionElement element, String attribute) {
    String text = optional(element, attribute);
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  private static String optional(ExtensionElement element, String attribute) {
    return element.attributes().getOrDefault(attribute, "").strip().replaceAll("\\s+", " ");
  }

  private static String required(ExtensionElement element, String attribute) {
    String text = optional(element, attribute);
    if (text.isEmpty()) {
      throw new IllegalArgumentException("<" + element.name() + "> has no attribute " + attribute);
    }
    return text;
  }
}
