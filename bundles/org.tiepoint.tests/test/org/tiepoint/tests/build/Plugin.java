package org.tiepoint.tests.build;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiepoint.tests.Product;

/** A drop-in, made as a third party makes one: with javac and jar, against the product's jars. */
final class Plugin {
  private static final String IMPORTS =
      """
      package acme;
      import java.util.*;
      import org.tiepoint.api.equations.*;
      import org.tiepoint.api.equations.Vector;
      import org.tiepoint.api.io.*;
      import org.tiepoint.api.result.*;
      """;

  private final Map<String, String> headers = new LinkedHashMap<>();
  private final Map<String, String> classes = new LinkedHashMap<>();
  private final StringBuilder extensions = new StringBuilder();

  Plugin(String name) {
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", name + ";singleton:=true");
    header("Bundle-Version", "1.0.0");
    header("Require-Bundle", "org.tiepoint.api");
  }

  /** An exporter whose method has this body, which can use {@code result} and {@code output}. */
  static Plugin exporter(String id, String body) {
    return new Plugin("acme." + id)
        .extension("exporters", "<exporter id='" + id + "' class='acme.Writer'/>")
        .type(
            "Writer",
            "implements ResultExporter { public void write(Result result, Output output) throws java.io.IOException {"
                + body
                + "}}");
  }

  Plugin header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  Plugin extension(String point, String xml) {
    extensions.append(
        "<extension point='org.tiepoint.api.%s'>\n%s\n</extension>\n".formatted(point, xml));
    return this;
  }

  /** Adds a class to the package acme, given what follows its name. */
  Plugin type(String name, String rest) {
    classes.put(name, IMPORTS + "public class " + name + " " + rest);
    return this;
  }

  /** Builds the jar, and returns its folder. */
  Path writeTo(Path jar) throws IOException {
    Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "source");
    Path content = Files.createDirectory(work.resolve("content"));
    Files.writeString(content.resolve("plugin.xml"), "<plugin>\n" + extensions + "</plugin>\n");
    StringBuilder manifest = new StringBuilder();
    headers.forEach((name, value) -> manifest.append(name + ": " + value + "\n"));
    for (Map.Entry<String, String> each : classes.entrySet()) {
      Path source = Files.writeString(work.resolve(each.getKey() + ".java"), each.getValue());
      tool("javac", "--release", "17", "-proc:none", "-cp", productJars(), "-d", content, source);
    }
    Files.deleteIfExists(jar);
    Path header = Files.writeString(work.resolve("MANIFEST.MF"), manifest);
    tool("jar", "--create", "--file", jar, "--manifest", header, "-C", content, ".");
    return jar.getParent();
  }

  private static String productJars() throws IOException {
    try (Stream<Path> jars = Files.list(Product.HOME.resolve("plugins"))) {
      return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
  }

  private static void tool(String name, Object... args) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(out, out, words), log::toString);
  }
}
