package org.tiepoint.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A run of the built product in a process of its own. Its tests carry {@code @Tag("product")}. */
public final class Product {
  /** The installation that Maven has built. */
  public static final Path HOME =
      Places.ROOT.resolve("releng/products/target/products/tiepoint/linux/gtk/x86_64");

  private final Process process;
  private final Path out = Runs.write("out", "");
  private final Path err = Runs.write("err", "");

  /** Starts any command, such as one from {@link #command}. */
  public Product(ProcessBuilder command) throws IOException {
    process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** Runs {@code bin/tiepoint} in a folder, to its end. */
  public static Outcome run(Path folder, Object... args) throws IOException {
    return new Product(command(HOME.resolve("bin/tiepoint"), folder, args)).finish();
  }

  /** A launcher with its arguments, to be run in a folder, in the C locale. */
  public static ProcessBuilder command(Path launcher, Path folder, Object... args) {
    ProcessBuilder command = new ProcessBuilder(launcher.toString()).directory(folder.toFile());
    Stream.of(args).map(String::valueOf).forEach(command.command()::add);
    command.environment().put("LC_ALL", "C");
    command.environment().put("TIEPOINT_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    command.environment().remove("TIEPOINT_DROPINS");
    return command;
  }

  /** Sends the signal TERM, which the JVM treats as it does Ctrl-C. */
  public void interrupt() {
    process.destroy();
  }

  /** Waits for the end. */
  public Outcome finish() throws IOException {
    try {
      int status = process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
      return new Outcome(status, Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
