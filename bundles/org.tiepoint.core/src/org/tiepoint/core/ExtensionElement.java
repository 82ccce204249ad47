package org.tiepoint.core;

import java.util.List;
import java.util.Map;

/** An element of a plugin.xml, from Eclipse's extension registry or from the class path. */
public interface ExtensionElement {
  /** The element's tag. */
  String name();

  /** The symbolic name of the bundle that holds it. */
  String bundle();

  Map<String, String> attributes();

  List<ExtensionElement> children();

  /** A new object of the class that the attribute {@code class} names. */
  Object instantiate() throws ReflectiveOperationException;
}
