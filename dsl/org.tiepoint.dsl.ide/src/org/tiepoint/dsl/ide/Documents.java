package org.tiepoint.dsl.ide;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tiepoint.api.Progress;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.io.Input;

/** The files as the user sees them: those in an editor, and the others on the disk. */
public final class Documents {
  private static final long MOST_BYTES = 32L << 20;
  private final Catalog catalog;
  private final Map<Path, String> drafts = new ConcurrentHashMap<>();
  private final Map<Path, Known> known = new ConcurrentHashMap<>();

  private record Known(Object version, Script script) {}

  Documents(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The text of an editor has changed. Files are named as by {@link Span#real}. */
  public void edit(Path file, String text) {
    drafts.put(file, text);
  }

  /** The editor has closed, so the disk counts again. */
  public void close(Path file) {
    drafts.remove(file);
    known.remove(file);
  }

  /** The texts of the editors. */
  public Map<Path, String> open() {
    return Map.copyOf(drafts);
  }

  /** Whether it is in the language. */
  public boolean isScript(Path file) {
    return drafts.containsKey(file) || file.toString().toLowerCase(Locale.ROOT).endsWith(".tie");
  }

  /** What changes when the file does. */
  Object version(Path file) {
    return isScript(file) ? text(file) : file.toFile().lastModified();
  }

  private String text(Path file) {
    String draft = drafts.get(file);
    if (draft != null || !Files.isRegularFile(file) || file.toFile().length() > MOST_BYTES) {
      return Objects.requireNonNullElse(draft, "");
    }
    try (Reader in =
        new Input(file, StandardCharsets.UTF_8, () -> Files.newInputStream(file)).text()) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      // Reading the project reports it.
      return "";
    }
  }

  /** The statements of a file, cut anew only if it has changed. */
  public Script script(Path file, Progress progress) {
    String draft = drafts.get(file);
    Object version =
        draft == null ? List.of(file.toFile().lastModified(), file.toFile().length()) : draft;
    Known entry = known.get(file);
    if (entry == null || !entry.version().equals(version)) {
      entry =
          new Known(
              version, new Script(file, draft == null ? text(file) : draft, catalog, progress));
      known.put(file, entry);
    }
    return entry.script();
  }

  /** A file and all that it includes, at any depth and in any format. */
  Set<Path> family(Path root, Progress progress) {
    Set<Path> found = new LinkedHashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Path file = waiting.pop();
      if (found.add(file) && isScript(file)) {
        script(file, progress).included().forEach(waiting::add);
      }
    }
    return found;
  }

  /**
   * The outermost files that include this one, from its folder, the folder above and the open
   * editors; or else the file itself.
   */
  List<Path> roots(Path file, Progress progress) {
    Set<Path> candidates = new TreeSet<>(drafts.keySet());
    Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
        .limit(2)
        .map(folder -> folder.toFile().listFiles((parent, name) -> name.endsWith(".tie")))
        .filter(Objects::nonNull)
        .flatMap(Arrays::stream)
        .forEach(each -> candidates.add(Span.real(each.toPath())));
    Map<Path, Set<Path>> families = new TreeMap<>();
    for (Path candidate : candidates) {
      if (!candidate.equals(file)
          && mayInclude(candidate)
          && family(candidate, progress).contains(file)) {
        families.put(candidate, family(candidate, progress));
      }
    }
    List<Path> roots =
        families.keySet().stream()
            .filter(
                each ->
                    families.values().stream().filter(family -> family.contains(each)).count() == 1)
            .toList();
    return roots.isEmpty() ? List.of(file) : roots;
  }

  /** Spares cutting up the neighbours that name no other file. */
  private boolean mayInclude(Path file) {
    String text = known.containsKey(file) ? "import" : text(file);
    return text.contains("import") || text.contains("include");
  }
}
