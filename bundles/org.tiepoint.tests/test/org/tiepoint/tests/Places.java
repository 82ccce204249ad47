package org.tiepoint.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Where the tests find their files. */
public final class Places {
  /** The project's root. */
  public static final Path ROOT =
      Path.of(System.getProperty("tiepoint.root", "../..")).toAbsolutePath().normalize();

  private Places() {}

  public static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }

  /**
   * A path in the folder "shared" beside the project. Without it, the test is skipped and says so.
   */
  public static Path shared(String path) {
    Path folder = ROOT.resolveSibling("shared");
    if (!Files.isDirectory(folder)) {
      String message = "Skipped: a test needs ../shared/" + path;
      System.err.println(message);
      Assumptions.abort(message);
    }
    return folder.resolve(path);
  }
}
