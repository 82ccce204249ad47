package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Product;

/** The script ./tiepoint, in a tree whose Maven only counts its runs and copies one script. */
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo run >> builds
      grep -q broken bundles/source && echo '[ERROR] the source is broken' && exit 1
      home=releng/products/target/products/tiepoint/linux/gtk/x86_64
      mkdir -p $home/bin
      cp bundles/source $home/bin/tiepoint
      chmod +x $home/bin/tiepoint
      cp -R ${home%/linux*} ${home%/linux*}-workbench
      """;

  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void makeTree() throws IOException {
    root = folder.resolve("the project");
    for (String name :
        ".mvn targetplatform bundles dsl features releng/codegen releng/products".split(" ")) {
      Files.createDirectories(root.resolve(name));
    }
    for (String script : List.of("tiepoint", "releng/build")) {
      Files.copy(
          Places.ROOT.resolve(script), root.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.writeString(root.resolve("pom.xml"), "");
    assertTrue(Files.writeString(root.resolve("mvnw"), MAVEN).toFile().setExecutable(true));
    Files.createSymbolicLink(folder.resolve("link"), root.resolve("tiepoint"));
  }

  @Test
  void buildsOnceForSeveralRunsAndAgainAfterAChange() throws IOException {
    source("echo \"one $1 in $(pwd -P)\"");
    for (Product run : List.of(start(), start(), start())) {
      assertEquals("one a b in " + folder.toRealPath() + "\n", run.finish().assertStatus(0).out());
    }
    assertEquals("", start().finish().err());
    assertEquals(1, Files.readAllLines(root.resolve("builds")).size());
    source("exit 3");
    start().finish().assertStatus(3, "building the product");
  }

  @Test
  void neverRunsAnOldProductAfterAFailedBuild() throws IOException {
    source("echo old");
    start().finish().assertPrinted("old");
    source("broken");
    assertEquals("", start().finish().assertStatus(70, "the source is broken").out());
  }

  private void source(String script) throws IOException {
    Files.writeString(root.resolve("bundles/source"), "#!/bin/sh\n" + script + "\n");
  }

  private Product start() throws IOException {
    return new Product(Product.command(folder.resolve("link"), folder, "a b"));
  }
}
