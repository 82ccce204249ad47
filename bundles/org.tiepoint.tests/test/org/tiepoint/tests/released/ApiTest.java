package org.tiepoint.tests.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Product;

/**
 * Holds the exported packages to the signatures in releng/api.txt. With -Dupdate=true it adds what
 * is new to that file; it never removes a line.
 */
class ApiTest {
  private static final Path RELEASED = Places.ROOT.resolve("releng/api.txt");
  private static final Pattern EXPORT = Pattern.compile("([\\w.]+);version=\"[^\"]+\"(?=,|$)");

  @Test
  void whatWasReleasedIsStillThere() throws Exception {
    Set<String> released = new TreeSet<>(Files.readAllLines(RELEASED));
    Set<String> current = signatures();
    assertEquals(List.of(), breaks(released, current), "these break programs that use the API");
    if (Boolean.getBoolean("update")) {
      Files.write(RELEASED, current);
    } else {
      current.removeAll(released);
      assertEquals(
          Set.of(), current, "new API: raise its package's version, and run with -Dupdate=true");
    }
  }

  @Test
  void aRemovalAndANewAbstractMethodAreBreaks() {
    Set<String> released = Set.of("p.A interface", "p.A int f()");
    assertEquals(List.of("p.A int f()"), breaks(released, Set.of("p.A interface")));
    assertEquals(
        List.of("p.A abstract int g()"),
        breaks(
            released,
            Set.of(
                "p.A interface",
                "p.A int f()",
                "p.A int h()",
                "p.A abstract int g()",
                "p.B interface",
                "p.B abstract int g()")));
  }

  private static List<String> breaks(Set<String> released, Set<String> current) {
    Set<String> types =
        released.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
    return Stream.concat(
            released.stream().filter(line -> !current.contains(line)),
            current.stream()
                .filter(
                    line ->
                        !released.contains(line)
                            && types.contains(line.split(" ")[0])
                            && line.matches("\\S+ abstract .*\\(.*")
                            && !line.startsWith("model.")))
        .sorted()
        .toList();
  }

  private static Set<String> signatures() throws IOException, ClassNotFoundException {
    Set<String> lines = new TreeSet<>();
    for (File file :
        Product.HOME
            .resolve("plugins")
            .toFile()
            .listFiles((folder, name) -> name.startsWith("org.tiepoint."))) {
      try (JarFile jar = new JarFile(file)) {
        Set<String> packages =
            EXPORT
                .matcher(
                    Objects.toString(
                        jar.getManifest().getMainAttributes().getValue("Export-Package")))
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
        for (String name :
            jar.stream()
                .map(entry -> entry.getName().replace('/', '.'))
                .filter(each -> each.endsWith(".class"))
                .toList()) {
          if (packages.contains(name.replaceFirst("\\.[^.]+\\.class$", ""))
              && !name.contains("ModelPackage")) {
            describe(
                Class.forName(
                    name.replaceFirst("\\.class$", ""), false, ApiTest.class.getClassLoader()),
                lines);
          }
        }
      }
    }
    return lines;
  }

  private static void describe(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    List<String> members =
        new ArrayList<>(List.of(type.toGenericString().replace(" " + type.getName(), "")));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(parent -> "extends " + parent.getTypeName())
        .filter(line -> !line.matches(".* java.lang.(Object|Record)"))
        .forEach(members::add);
    Stream.of(type.getDeclaredConstructors())
        .map(Constructor::toGenericString)
        .forEach(members::add);
    Stream.of(type.getDeclaredMethods())
        .filter(
            method ->
                !method.isSynthetic() && !method.getName().matches("equals|hashCode|toString"))
        .map(Method::toGenericString)
        .forEach(members::add);
    Stream.of(type.getDeclaredFields()).map(Field::toGenericString).forEach(members::add);
    members.stream()
        .filter(line -> line.matches("(public|protected|extends) .*"))
        .map(
            line ->
                type.getName()
                    + " "
                    + line.replace("public ", "")
                        .replaceFirst("\\Q" + type.getName() + "\\E\\.(?=\\w+(\\(|$))", ""))
        .forEach(line -> lines.add(line.replaceAll("org\\.tiepoint\\.|java\\.(lang|util)\\.", "")));
  }
}
