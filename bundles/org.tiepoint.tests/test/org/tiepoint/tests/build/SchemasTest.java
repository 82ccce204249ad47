package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.api.declaration.OptionSpec;
import org.tiepoint.core.Extensions;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.tests.Places;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** The schemas, the declarations and the code that reads them agree. */
class SchemasTest {
  private static final Path SCHEMAS = Places.ROOT.resolve("bundles/org.tiepoint.api/schema");

  @Test
  void everyDeclarationFitsItsSchema() throws IOException {
    int checked = 0;
    for (Path bundle : Tree.bundles().values()) {
      for (Element extension : Tree.extensions(bundle)) {
        Map<String, Element> schema = schema(extension.getAttribute("point"));
        for (Element element : Tree.elements(extension, "*")) {
          String place = bundle.getFileName() + ": <" + element.getTagName() + ">";
          Element parent = schema.get(element.getParentNode().getNodeName());
          assertTrue(values(parent, "element", "ref").contains(element.getTagName()), place);
          checkAttributes(element, schema.get(element.getTagName()), place);
          checked++;
        }
      }
    }
    assertTrue(checked > 0);
  }

  @Test
  void everyDeclarationIsAcceptedAndLoads() {
    Diagnostics diagnostics = new Diagnostics();
    Extensions extensions = Extensions.onClassPath(getClass().getClassLoader(), diagnostics);
    for (ExtensionPoint point : ExtensionPoint.values()) {
      for (Declaration each : extensions.all(point)) {
        diagnostics.attempt(() -> extensions.instance(point, each.id(), Object.class, Source.NONE));
      }
    }
    assertEquals(List.of(), diagnostics.all());
  }

  @Test
  void schemasListTheKindsThatTheCoreKnows() throws IOException {
    Map<String, Element> schema = schema(ExtensionPoint.OBSERVATION_TYPES.id());
    Set<String> quantities = values(schema.get("value"), "enumeration", "value");
    assertEquals(
        Set.of(Quantity.values()),
        quantities.stream()
            .map(name -> Quantity.named(name).orElseThrow())
            .collect(Collectors.toSet()));
    Set<String> kinds = new TreeSet<>(quantities);
    kinds.addAll(OptionSpec.KINDS);
    assertEquals(kinds, values(schema.get("option"), "enumeration", "value"));
  }

  private static void checkAttributes(Element element, Element rule, String place) {
    Set<String> known = values(rule, "attribute", "name");
    NamedNodeMap given = element.getAttributes();
    for (int i = 0; i < given.getLength(); i++) {
      assertTrue(known.contains(given.item(i).getNodeName()), place + " " + given.item(i));
    }
    for (Element attribute : Tree.elements(rule, "attribute")) {
      String name = attribute.getAttribute("name");
      Set<String> choices = values(attribute, "enumeration", "value");
      if (element.hasAttribute(name)) {
        String value = element.getAttribute(name);
        assertTrue(choices.isEmpty() || choices.contains(value), place + " " + name + "=" + value);
      } else {
        assertNotEquals("required", attribute.getAttribute("use"), place + " " + name);
      }
    }
  }

  /** The rules of an extension point, by the name of their element. */
  private static Map<String, Element> schema(String point) throws IOException {
    Element top = Tree.xml(SCHEMAS.resolve(point.substring(point.lastIndexOf('.') + 1) + ".exsd"));
    List<Element> rules = new ArrayList<>(Tree.elements(top, "element"));
    for (String included : values(top, "include", "schemaLocation")) {
      rules.addAll(Tree.elements(Tree.xml(SCHEMAS.resolve(included)), "element"));
    }
    return rules.stream()
        .filter(rule -> rule.hasAttribute("name"))
        .collect(Collectors.toMap(rule -> rule.getAttribute("name"), rule -> rule));
  }

  private static Set<String> values(Element top, String tag, String attribute) {
    return Tree.elements(top, tag).stream()
        .map(each -> each.getAttribute(attribute))
        .collect(Collectors.toSet());
  }
}
