package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Product;
import org.tiepoint.tests.Runs;

/** What third parties do, outside the reactor and with the built products alone. */
@Tag("product")
class OutsideTest {
  private static final Path BUILT = Places.ROOT.resolve("releng/products/target");
  @TempDir Path folder;

  private Outcome run(Object program, Object... args) throws IOException {
    return new Product(Product.command(Path.of(program.toString()), folder, args)).finish();
  }

  private void maven(String project, String... options) throws IOException {
    ProcessBuilder command =
        Product.command(
            Places.ROOT.resolve("mvnw"),
            folder.resolve(project),
            Stream.concat(Stream.of("-B", "-q", "package"), Stream.of(options)).toArray());
    command.environment().remove("MAVEN_PROJECTBASEDIR");
    command.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    Outcome outcome = new Product(command).finish();
    assertEquals(0, outcome.status(), outcome::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"observation", "combination"})
  void aNewPluginBuildsAndDropsIn(String kind) throws IOException {
    Product.run(folder, "new-plugin", kind, "first try")
        .assertStatus(0)
        .assertPrinted("'firstTry'");
    maven("first try");
    Product.run(folder.resolve("first try"), "adjust", "sample.tie", "--dropins", "target")
        .assertStatus(0)
        .assertPrinted("Global test");
    Product.run(folder, "new-plugin", kind, "first try").assertStatus(1, "exists already");
  }

  @Test
  void theWorkedPluginsAndTheDistributionBuild() throws IOException {
    Product.run(folder, "sdk", "sdk").assertStatus(0);
    run(
            "cp",
            "-R",
            Places.example("plugins/distanceratio"),
            Places.example("plugins/affinenine"),
            Places.example("distribution"),
            ".")
        .assertStatus(0);
    maven("affinenine", "-Dtiepoint.sdk=" + folder.resolve("sdk"));
    maven("distanceratio", "-Dtiepoint.sdk=" + folder.resolve("sdk"));
    maven(
        "distribution",
        "-Dtiepoint.repository=" + BUILT.resolve("repository"),
        "-Doutside.plugins=" + folder.resolve("distanceratio/target"),
        "-Dtycho.localArtifacts=ignore");
    Path city =
        folder.resolve(
            "distribution/product/target/products/citygrid/linux/gtk/x86_64/bin/citygrid");
    run(city, "--help").assertPrinted("Usage: citygrid");
    run(city, "adjust", "distanceratio/sample.tie")
        .assertStatus(0)
        .assertPrinted("Global test at 99 %");
    run(city, "plugins", "bursa").assertStatus(2, "citygrid: error: unknown extension");
    Files.writeString(
        folder.resolve("old.tie"),
        "confidence = 0.9\nnetwork n on City1930 {\npoint A lat = 50 deg lon = 9 deg h = 0 m\npoint B lat = 50.001 deg lon = 9 deg h = 0 m\nfix A, B\ndistance A B : 111.217 m instrument = house\n}");
    run(city, "adjust", "old.tie", "--html", "old.html")
        .assertStatus(0)
        .assertPrinted("Global test at 90 %");
    assertTrue(Files.readString(folder.resolve("old.html")).contains("on Bessel1841"));

    run(city, "install", BUILT.resolve("repository"), "org.tiepoint.combination.tworotation")
        .assertStatus(0)
        .assertPrinted("org.tiepoint.combination.similarity.jar");
    run(city, "plugins", "bursa", "hotine").assertStatus(0);
    Product.run(folder, "install", "distribution/product/target/repository", "--into", "extra")
        .assertStatus(0);
    Product.run(folder, "adjust", "distanceratio/sample.tie", "--dropins", "extra").assertStatus(0);
    Product.run(folder, "install", "extra").assertStatus(1, "no p2 repository");
  }

  @Test
  void theEngineIsAPlainLibrary() throws IOException {
    Product.run(folder, "sdk", "sdk").assertStatus(0);
    Path example = Places.example("levelling.tie");
    PointResult last = Runs.adjust(example).points().get(1);
    run(
            Path.of(System.getProperty("java.home"), "bin/java"),
            "-cp",
            "sdk/tiepoint.jar",
            Places.example("library/Adjust.java"),
            example)
        .assertStatus(0)
        .assertPrinted(last.id() + " " + last.position());
  }

  @Test
  void aPluginForANewerApiIsNamed() throws IOException {
    new Plugin("acme.future")
        .header("Require-Bundle", "org.tiepoint.api;bundle-version=\"9.0.0\"")
        .writeTo(folder.resolve("extra/a.jar"));
    Product.run(folder, "plugins", "--dropins", "extra")
        .assertStatus(0, "the bundle acme.future needs another version of Tiepoint");
  }

  @Test
  void theArchivesAreWholeAndRunAnywhere() throws IOException {
    Assumptions.assumeTrue(
        Files.exists(BUILT.resolve("products/tiepoint/win32")),
        "built without the profile all-platforms");
    run(Places.ROOT.resolve("releng/package"), "--built").assertStatus(0);
    Path archives = BUILT.resolve("archives");
    run("jar", "tf", archives.resolve("tiepoint-workbench-windows-x86_64.zip"))
        .assertPrinted("bin/tiepoint.cmd", "org.eclipse.swt.win32");
    run("tar", "tf", archives.resolve("tiepoint-workbench-macos-aarch64.tar.gz"))
        .assertPrinted("tiepoint-workbench/bin/tiepoint", "org.eclipse.swt.cocoa.macosx.aarch64");
    run("jar", "tf", archives.resolve("tiepoint-sdk.zip"))
        .assertPrinted(
            "org.tiepoint.api-sources.jar",
            "javadoc/org/tiepoint/api/equations/ObservationType.html");
    Path place = Files.createDirectory(folder.resolve("my programs"));
    for (String product : List.of("tiepoint", "tiepoint-workbench")) {
      run("tar", "xf", archives.resolve(product + "-linux-x86_64.tar.gz"), "-C", place)
          .assertStatus(0);
      run("chmod", "-R", "a-w", place.resolve(product));
      run(
              place.resolve(product + "/bin/tiepoint"),
              "adjust",
              place.resolve(product + "/examples/kadaj2016.tie"))
          .assertStatus(0)
          .assertPrinted("Adjusted 4 points");
      run("chmod", "-R", "u+w", place);
    }
  }

  @Test
  void everyLibraryHasItsLicenceListed() throws IOException {
    List<String> listed =
        Pattern.compile("`([\\w.*-]+)`")
            .matcher(Files.readString(Product.HOME.resolve("THIRD-PARTY.md")))
            .results()
            .map(match -> match.group(1).replace("*", ".*"))
            .toList();
    assertEquals(
        List.of(),
        Stream.of(BUILT.resolve("repository/plugins").toFile().list())
            .map(name -> name.replaceFirst("_\\d+\\.\\d.*", ""))
            .filter(
                name ->
                    !name.startsWith("org.tiepoint.") && listed.stream().noneMatch(name::matches))
            .toList());
  }
}
