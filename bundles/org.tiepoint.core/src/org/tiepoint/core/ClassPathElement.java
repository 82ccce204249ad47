package org.tiepoint.core;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;

/** An element of a plugin.xml on a plain class path. */
record ClassPathElement(
    String name,
    String bundle,
    Map<String, String> attributes,
    List<ExtensionElement> children,
    ClassLoader loader)
    implements ExtensionElement {

  /** The declarations, by the id of their extension point. */
  static Map<String, List<ExtensionElement>> scan(ClassLoader loader, Diagnostics diagnostics) {
    Map<String, List<ExtensionElement>> found = new HashMap<>();
    for (URL url : loader.resources("plugin.xml").toList()) {
      try (InputStream in = url.openStream()) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        for (ExtensionElement plugin :
            children(factory.createXMLStreamReader(in), bundleOf(url), loader)) {
          for (ExtensionElement extension : plugin.children()) {
            found
                .computeIfAbsent(extension.attributes().get("point"), point -> new ArrayList<>())
                .addAll(extension.children());
          }
        }
      } catch (IOException | XMLStreamException e) {
        diagnostics.warning(Source.NONE, url + " is left out: " + e.getMessage());
      }
    }
    return found;
  }

  @Override
  public Object instantiate() throws ReflectiveOperationException {
    return Class.forName(attributes.get("class"), true, loader).getConstructor().newInstance();
  }

  private static String bundleOf(URL pluginXml) {
    try (InputStream in = new URL(pluginXml, "META-INF/MANIFEST.MF").openStream()) {
      String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
      return name == null ? pluginXml.toString() : name.split(";")[0];
    } catch (IOException e) {
      return pluginXml.toString();
    }
  }

  private static List<ExtensionElement> children(
      XMLStreamReader xml, String bundle, ClassLoader loader) throws XMLStreamException {
    List<ExtensionElement> children = new ArrayList<>();
    while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        String tag = xml.getLocalName();
        children.add(
            new ClassPathElement(tag, bundle, attributes, children(xml, bundle, loader), loader));
      }
    }
    return children;
  }
}
