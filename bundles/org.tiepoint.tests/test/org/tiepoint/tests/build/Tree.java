package org.tiepoint.tests.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.tiepoint.tests.Places;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The metadata of the source tree. */
final class Tree {
  private Tree() {}

  /** The files that match a glob, such as "features/&#42;/feature.xml". */
  static List<Path> files(String glob) throws IOException {
    PathMatcher matcher = Places.ROOT.getFileSystem().getPathMatcher("glob:" + glob);
    try (Stream<Path> all = Files.walk(Places.ROOT, glob.split("/").length)) {
      return all.filter(file -> matcher.matches(Places.ROOT.relativize(file))).sorted().toList();
    }
  }

  /** The folders of the bundles that ship, by symbolic name. */
  static Map<String, Path> bundles() throws IOException {
    Map<String, Path> bundles = new TreeMap<>();
    for (Path manifest : files("{bundles,dsl}/*/META-INF/MANIFEST.MF")) {
      Path folder = manifest.getParent().getParent();
      bundles.put(header(folder, "Bundle-SymbolicName").get(0), folder);
    }
    bundles.keySet().removeIf(name -> name.endsWith(".tests"));
    return bundles;
  }

  /** The names that a header of a bundle's manifest lists. */
  static List<String> header(Path bundle, String name) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(name);
      return Stream.ofNullable(value)
          .flatMap(text -> Stream.of(text.replaceAll("\"[^\"]*\"", "").split(",")))
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }
  }

  /** A bundle's extensions of Tiepoint's points. */
  static List<Element> extensions(Path bundle) throws IOException {
    Path file = bundle.resolve("plugin.xml");
    return Files.exists(file)
        ? elements(xml(file), "extension").stream()
            .filter(each -> each.getAttribute("point").startsWith("org.tiepoint.api."))
            .toList()
        : List.of();
  }

  static Element xml(Path file) throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(file.toString(), e);
    }
  }

  /** The descendants with this tag; "*" for all. */
  static List<Element> elements(Element top, String tag) {
    NodeList nodes = top.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** One attribute of all the elements with this tag in the files that match a glob. */
  static Set<String> attributes(String glob, String tag, String attribute) throws IOException {
    Set<String> values = new TreeSet<>();
    for (Path file : files(glob)) {
      elements(xml(file), tag).forEach(each -> values.add(each.getAttribute(attribute)));
    }
    return values;
  }
}
