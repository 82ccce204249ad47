package org.tiepoint.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osgi.framework.Constants;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.ExtensionPoint;

/**
 * What a jar declares. It is read before Equinox sees the jar, because the extension registry tells
 * of a faulty plugin.xml only in its log.
 *
 * @param name its symbolic name
 * @param classes those that its extensions of Tiepoint name
 */
record DropinJar(String name, List<String> classes) {
  private static final String OUR_POINTS = "org.tiepoint.";

  /** The message of a failure says what is wrong with the jar. */
  static DropinJar read(Path file) throws IOException {
    try (JarFile jar = open(file)) {
      Manifest manifest = jar.getManifest();
      String header =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (header == null) {
        throw new IOException("it is no OSGi bundle; give its manifest a Bundle-SymbolicName");
      }
      String name = header.split(";")[0].strip();
      ZipEntry declarations = jar.getEntry("plugin.xml");
      if (declarations == null) {
        return new DropinJar(name, List.of());
      }
      if (!header.matches(".*;\\s*singleton\\s*:?=\\s*\"?true.*")) {
        throw new IOException(
            "a bundle with a plugin.xml must be a singleton; write Bundle-SymbolicName: "
                + name
                + ";singleton:=true");
      }
      return new DropinJar(name, classes(jar.getInputStream(declarations)));
    }
  }

  private static JarFile open(Path file) throws IOException {
    try {
      return new JarFile(file.toFile(), false);
    } catch (IOException e) {
      throw new IOException("it cannot be read as a jar (" + e.getMessage() + ")", e);
    }
  }

  private static List<String> classes(InputStream pluginXml) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    List<String> classes = new ArrayList<>();
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(pluginXml);
      boolean ours = false;
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.DTD) {
          throw new XMLStreamException("a DOCTYPE is not allowed", xml.getLocation());
        }
        if (xml.isStartElement() && "extension".equals(xml.getLocalName())) {
          ours = extendsTiepoint(xml);
        } else if (xml.isStartElement() && ours && xml.getAttributeValue(null, "class") != null) {
          classes.add(xml.getAttributeValue(null, "class").strip());
        }
      }
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNumber();
      throw new IOException(
          "plugin.xml" + line + ": " + e.getMessage().replaceFirst("(?s).*Message: ", ""), e);
    }
    return classes;
  }

  private static boolean extendsTiepoint(XMLStreamReader extension) throws XMLStreamException {
    String point = Objects.requireNonNullElse(extension.getAttributeValue(null, "point"), "");
    List<String> known = Arrays.stream(ExtensionPoint.values()).map(ExtensionPoint::id).toList();
    if (!known.contains(point) && (point.startsWith(OUR_POINTS) || !point.contains("."))) {
      throw new XMLStreamException(
          Words.unknown("extension point", point, known), extension.getLocation());
    }
    return known.contains(point);
  }
}
