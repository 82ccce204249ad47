package org.tiepoint.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** The manual's examples of the language. */
class SnippetsTest {
  private static final Pattern SNIPPET = Pattern.compile("(?ms)^```tie\\n(.*?)^```");

  @Test
  void everySnippetIsRead() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.walk(Places.ROOT.resolve("docs"))) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }
    List<String> faults = new ArrayList<>();
    int count = 0;
    for (Path page : pages) {
      for (MatchResult snippet : SNIPPET.matcher(Files.readString(page)).results().toList()) {
        count++;
        Diagnostics diagnostics = new Diagnostics();
        Path file = Runs.write("snippet.tie", snippet.group(1));
        diagnostics.attempt(() -> Runs.TIEPOINT.read(List.of(file), Map.of(), diagnostics));
        // The files that a snippet refers to are the reader's own.
        diagnostics.all().stream()
            .filter(fault -> !fault.message().startsWith("cannot read "))
            .forEach(fault -> faults.add(page.getFileName() + ": " + fault));
      }
    }
    assertEquals(List.of(), faults);
    assertTrue(count >= 9, "snippets found: " + count);
  }
}
