package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Product;

@Tag("product")
class ProductTest {
  @TempDir Path folder;

  @Test
  void holdsEveryExtensionOfTheClassPath() throws IOException {
    assertEquals(Outcome.of("plugins"), Product.run(folder, "plugins"));
  }

  @Test
  void adjustsWithPathsRelativeToTheCaller() throws IOException {
    Files.copy(Places.example("kadaj2016.tie"), folder.resolve("my net.tie"));
    for (String solver : List.of("dense", "sparse")) {
      Outcome outcome =
          Product.run(folder, "adjust", "my net.tie", "--solver", solver, "--json", "out.json");
      outcome.assertStatus(0).assertPrinted("Adjusted 4 points", solver + " solver");
      assertEquals(List.of(), outcome.err().lines().filter(line -> !line.startsWith("[")).toList());
      assertTrue(Files.readString(folder.resolve("out.json")).contains("\"USDL\""));
      Files.delete(folder.resolve("out.json"));
    }
  }

  @Test
  void badInputIsStatusOneInUtf8WhateverTheLocale() throws IOException {
    // The shell makes the name, since this JVM's own locale may be unable to.
    Files.writeString(
        folder.resolve("run.sh"),
        "echo 'fix Kraków' > Łódź.tie; \"$1\" adjust Łódź.tie; s=$?; rm Ł*; exit $s");
    new Product(
            Product.command(
                Path.of("/bin/sh"), folder, "run.sh", Product.HOME.resolve("bin/tiepoint")))
        .finish()
        .assertStatus(1, "Łódź.tie:1: error:", "Kraków");
  }

  @Test
  void optionsOfEquinoxAreWrongUsage() throws IOException {
    Product.run(folder, "plugins", "-clean").assertStatus(2, "unknown option '-clean'");
  }

  @Test
  void theBuildHasMadeAP2Repository() {
    Path repository = Places.ROOT.resolve("releng/products/target/repository");
    assertTrue(Files.isRegularFile(repository.resolve("content.jar")));
    assertTrue(Files.isRegularFile(repository.resolve("artifacts.jar")));
  }
}
