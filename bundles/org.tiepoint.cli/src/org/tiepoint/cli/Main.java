package org.tiepoint.cli;

import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.core.Extensions;

/** The command line on a plain class path, without OSGi. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Program.runAsProcess(Main::extensions, args));
  }

  /** Runs a command inside the calling process, and returns its exit status. */
  public static int run(Writer out, Writer err, String... args) {
    return new Program(Main::extensions, out, err).execute(args);
  }

  private static Extensions extensions(List<Path> jars, Diagnostics diagnostics) {
    URL[] urls = jars.stream().map(Main::url).toArray(URL[]::new);
    return Extensions.onClassPath(
        URLClassLoader.newInstance(urls, Main.class.getClassLoader()), diagnostics);
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
