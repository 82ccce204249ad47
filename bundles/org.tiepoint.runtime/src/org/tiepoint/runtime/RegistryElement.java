package org.tiepoint.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.tiepoint.core.ExtensionElement;

/** An element of a plugin.xml in Eclipse's extension registry. */
record RegistryElement(IConfigurationElement element) implements ExtensionElement {
  static List<ExtensionElement> of(IConfigurationElement... elements) {
    return Arrays.stream(elements).<ExtensionElement>map(RegistryElement::new).toList();
  }

  @Override
  public String name() {
    return element.getName();
  }

  @Override
  public String bundle() {
    return element.getContributor().getName();
  }

  @Override
  public Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (String name : element.getAttributeNames()) {
      attributes.put(name, element.getAttribute(name));
    }
    return attributes;
  }

  @Override
  public List<ExtensionElement> children() {
    return of(element.getChildren());
  }

  @Override
  public Object instantiate() throws ReflectiveOperationException {
    try {
      return element.createExecutableExtension("class");
    } catch (CoreException e) {
      throw new ReflectiveOperationException(Dropins.rootCause(e), e);
    }
  }
}
