package org.tiepoint.api.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.geodesy.Measure;

/**
 * An element of an XML file. Names are without their namespace, and text is trimmed. An accessor
 * that finds something missing or malformed throws an {@link InputException} with the line.
 */
public record XmlElement(
    String name,
    Source source,
    Map<String, String> attributes,
    String text,
    List<XmlElement> children) {

  /** An attribute, unless it is absent or empty. */
  public Optional<String> attribute(String attribute) {
    return Optional.ofNullable(attributes.get(attribute)).filter(value -> !value.isEmpty());
  }

  public String requireAttribute(String attribute) {
    return attribute(attribute).orElseThrow(() -> fault("needs the attribute " + attribute));
  }

  /** The number in an attribute that must be there. */
  public double number(String attribute) {
    return parse(requireAttribute(attribute), attribute);
  }

  /** The number in an attribute, or the fallback. */
  public double number(String attribute, double fallback) {
    return attribute(attribute).isPresent() ? number(attribute) : fallback;
  }

  /** The number that is its text. */
  public double number() {
    return parse(text, "text");
  }

  public List<XmlElement> children(String child) {
    return children.stream().filter(each -> each.name.equals(child)).toList();
  }

  /** A child that may occur once. */
  public Optional<XmlElement> child(String child) {
    List<XmlElement> found = children(child);
    if (found.size() > 1) {
      throw found.get(1).fault("occurs twice in <" + name + ">; keep one");
    }
    return found.stream().findFirst();
  }

  public XmlElement requireChild(String child) {
    return child(child).orElseThrow(() -> fault("needs a <" + child + ">"));
  }

  /** Refuses any other attribute, which would be lost. */
  public XmlElement allowAttributes(String... known) {
    List<String> allowed = List.of(known);
    for (String attribute : attributes.keySet()) {
      if (!allowed.contains(attribute)) {
        throw fault("has an " + Words.unknown("attribute", attribute, allowed));
      }
    }
    return this;
  }

  /** Refuses any other child, and text between the children, which would be lost. */
  public XmlElement allowChildren(String... known) {
    List<String> allowed = List.of(known);
    for (XmlElement child : children) {
      if (!allowed.contains(child.name)) {
        throw child.unexpected(allowed);
      }
    }
    if (!text.isEmpty()) {
      throw fault("holds stray text; remove it, or make it a comment");
    }
    return this;
  }

  /** The fault of standing where only these may, for the caller to throw. */
  public InputException unexpected(List<String> allowed) {
    return new InputException(source, Words.unknown("element", name, allowed));
  }

  /** A fault, phrased to follow the element's name, for the caller to throw. */
  public InputException fault(String cause) {
    return new InputException(source, "<" + name + "> " + cause);
  }

  /** A number from some part of this element. */
  public double parse(String number, String part) {
    try {
      return Measure.number(number);
    } catch (NumberFormatException e) {
      throw new InputException(source, "<" + name + "> " + part + ": " + e.getMessage(), e);
    }
  }
}
