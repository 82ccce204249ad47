package org.tiepoint.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Starts Equinox and the product's application, from the plain class path.
 *
 * <p>It differs from Eclipse's launcher in two ways. The framework keeps its state in a temporary
 * folder, so runs share nothing and the installation is only read. And the framework never sees the
 * arguments, of which it would take {@code -data}, {@code -console} and others for its own.
 */
public final class Launcher {
  private static final int DEFECT = 70;
  private static final boolean SNAPSHOT = Boolean.getBoolean("tiepoint.snapshot");
  private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator.configUrl";

  private Launcher() {}

  /**
   * The system property {@code tiepoint.home} names the installation. With {@code
   * tiepoint.workbench=true} it starts the product's own application, and otherwise the command
   * line. With {@code tiepoint.snapshot=true}, the run leaves its state there for later runs to
   * start from.
   */
  public static void main(String[] args) {
    System.exit(run(args));
  }

  private static int run(String[] args) {
    Path home = Path.of(System.getProperty("tiepoint.home"));
    if (home.toString().matches(".*[%#].*")) {
      errors()
          .println(
              "tiepoint: error: Equinox cannot start from a path with % or # in it; move or rename "
                  + home);
      return DEFECT;
    }
    StateFolder state;
    try {
      state = new StateFolder(home);
    } catch (IOException e) {
      errors()
          .println(
              "tiepoint: error: cannot make a temporary folder ("
                  + e.getMessage()
                  + "); set TMPDIR to a folder that can be written");
      return 1;
    }
    try {
      Map<String, String> configuration = configuration(home, state.path());
      if (Boolean.getBoolean("tiepoint.workbench")) {
        configuration.put("osgi.instance.area", url(state.workspace()) + "/");
      } else {
        configuration.put("eclipse.application", "org.tiepoint.cli.application");
        configuration.remove("eclipse.product");
      }
      EclipseStarter.setInitialProperties(configuration);
      EclipseStarter.startup(new String[0], null);
      int status = (Integer) EclipseStarter.run(args);
      EclipseStarter.shutdown();
      state.release();
      if (SNAPSHOT) {
        state.saveAsSnapshot();
      }
      return status;
    } catch (Exception e) {
      errors()
          .println(
              "tiepoint: error: the installation cannot start ("
                  + e
                  + "); build or unpack it again");
      if (List.of(args).contains("--debug")) {
        e.printStackTrace(errors());
      }
      return DEFECT;
    }
  }

  private static Map<String, String> configuration(Path home, Path state) throws IOException {
    Path folder = home.resolve("configuration");
    Properties product = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve("config.ini"))) {
      product.load(in);
    }
    Map<String, String> all = new HashMap<>();
    product.stringPropertyNames().forEach(name -> all.put(name, product.getProperty(name)));
    all.put("osgi.framework", url(home.resolve(path(all.get("osgi.framework")))));
    all.put(BUNDLE_LIST, url(folder.resolve(path(all.get(BUNDLE_LIST)))));
    all.put("osgi.install.area", url(home) + "/");
    all.put("osgi.configuration.area", url(state) + "/");
    all.put("osgi.instance.area", "@none");
    all.put("osgi.user.area", "@none");
    // The state is private and is thrown away: it needs no locks and no periodic saving.
    all.put("osgi.locking", "none");
    all.put("eclipse.stateSaveDelayInterval", "-1");
    return all;
  }

  /** Equinox wants its file URLs without percent escapes. */
  private static String url(Path path) {
    String name = path.toAbsolutePath().toString().replace(File.separatorChar, '/');
    return (name.startsWith("/") ? "file:" : "file:/") + name;
  }

  private static String path(String url) {
    return url.substring("file:".length());
  }

  private static PrintWriter errors() {
    return new PrintWriter(System.err, true, StandardCharsets.UTF_8);
  }
}
