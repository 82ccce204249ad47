package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules that keep Tiepoint a platform, and every bundle in the product. */
class BundlesTest {
  /** From the bottom up: each may depend on those before it, and on no other of ours. */
  private static final List<String> PLATFORM =
      Stream.of("geodesy", "model", "api", "core", "runtime")
          .map(name -> "org.tiepoint." + name)
          .toList();

  private static final String API = "org.tiepoint.api";

  private Map<String, Path> bundles;

  @BeforeEach
  void findBundles() throws IOException {
    bundles = Tree.bundles();
  }

  @Test
  void thePlatformKnowsNoExtension() throws IOException {
    for (String name : PLATFORM) {
      Set<String> needed = dependencies(name);
      needed.removeAll(PLATFORM.subList(0, PLATFORM.indexOf(name)));
      assertEquals(Set.of(), needed, name);
      assertEquals(List.of(), Tree.extensions(bundles.get(name)), name);
    }
  }

  @Test
  void extensionsUseOnlyWhatAThirdPartyCanUse() throws IOException {
    List<String> closed = PLATFORM.subList(PLATFORM.indexOf(API) + 1, PLATFORM.size());
    int checked = 0;
    for (Map.Entry<String, Path> bundle : bundles.entrySet()) {
      if (!Tree.extensions(bundle.getValue()).isEmpty()) {
        Set<String> needed = dependencies(bundle.getKey());
        assertTrue(needed.contains(API), bundle.getKey());
        assertTrue(Collections.disjoint(needed, closed), bundle.getKey() + " needs " + needed);
        checked++;
      }
    }
    assertTrue(checked > 0);
  }

  @Test
  void noInternalPackageIsExported() throws IOException {
    for (Path bundle : bundles.values()) {
      for (String exported : Tree.header(bundle, "Export-Package")) {
        assertFalse(exported.contains(".internal"), exported);
      }
    }
  }

  @Test
  void everyBundleIsInAFeature() throws IOException {
    Set<String> missing = new TreeSet<>(bundles.keySet());
    missing.removeAll(Tree.attributes("features/*/feature.xml", "plugin", "id"));
    assertEquals(Set.of(), missing);
  }

  @Test
  void everyFeatureIsInTheRepository() throws IOException {
    assertEquals(
        Tree.files("features/*/feature.xml").stream()
            .map(file -> file.getParent().getFileName().toString())
            .collect(Collectors.toSet()),
        Tree.attributes("releng/products/category.xml", "feature", "id"));
  }

  @Test
  void everyPluginXmlShips() throws IOException {
    for (Path file : Tree.files("{bundles,dsl}/*/plugin.xml")) {
      String build = Files.readString(file.resolveSibling("build.properties"));
      String manifest = Files.readString(file.resolveSibling("META-INF/MANIFEST.MF"));
      assertTrue(build.contains("plugin.xml"), file + " is not in bin.includes");
      assertTrue(manifest.contains("singleton:=true"), file + " needs a singleton bundle");
    }
  }

  /** Our bundles that one needs, directly or through others. */
  private Set<String> dependencies(String name) throws IOException {
    List<String> required = Tree.header(bundles.get(name), "Require-Bundle");
    List<String> imported = Tree.header(bundles.get(name), "Import-Package");
    Set<String> found = new TreeSet<>();
    for (Map.Entry<String, Path> other : bundles.entrySet()) {
      if (required.contains(other.getKey())
          || !Collections.disjoint(imported, Tree.header(other.getValue(), "Export-Package"))) {
        found.add(other.getKey());
        found.addAll(dependencies(other.getKey()));
      }
    }
    return found;
  }
}
