package org.tiepoint.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * The temporary folder in which the framework of one run keeps its state. It starts as a copy of
 * the installation's snapshot, if there is one, which saves resolving the bundles again.
 */
final class StateFolder {
  private static final String FRAMEWORK_HOOK = "Equinox Shutdown Hook";
  private static final long HOOK_START_MILLIS = 200;

  private final Path folder = Files.createTempDirectory("tiepoint-");
  private final Path snapshot;
  private volatile boolean inUse = true;
  private FileChannel workspaceLock;

  /** Makes the folder, which goes when the process ends. */
  StateFolder(Path home) throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::discard));
    // The state holds paths, so a snapshot is of no use to an installation that has been moved.
    String place = Integer.toHexString(home.toString().hashCode());
    snapshot = home.resolve("configuration").resolve("snapshot-" + place);
    if (Files.isDirectory(snapshot)) {
      copy(snapshot, folder);
    }
  }

  Path path() {
    return folder;
  }

  /**
   * Where the workbench keeps its layout and its copies of the examples: the user's folder, or for
   * a second workbench at the same time a temporary one.
   */
  Path workspace() throws IOException {
    Path kept =
        Files.createDirectories(
            Path.of(
                System.getProperty(
                    "tiepoint.workspace", System.getProperty("user.home") + "/.tiepoint")));
    workspaceLock =
        FileChannel.open(
            kept.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    return workspaceLock.tryLock() == null ? folder.resolve("workspace") : kept;
  }

  /** The framework has stopped. */
  void release() {
    inUse = false;
  }

  void saveAsSnapshot() throws IOException {
    delete(snapshot.toFile());
    copy(folder, Files.createDirectory(snapshot));
  }

  private void discard() {
    if (inUse) {
      awaitFramework();
    }
    delete(folder.toFile());
  }

  /** After a signal, a hook of the framework saves the state, and would make the folder again. */
  private static void awaitFramework() {
    try {
      Thread.sleep(HOOK_START_MILLIS);
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (FRAMEWORK_HOOK.equals(thread.getName())) {
          thread.join();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Copies the content and not the permissions, since an installation may be read-only. */
  private static void copy(Path from, Path to) throws IOException {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(from)) {
      for (Path child : children) {
        Path twin = to.resolve(child.getFileName());
        if (Files.isDirectory(child)) {
          copy(child, Files.createDirectory(twin));
        } else {
          Files.write(twin, Files.readAllBytes(child));
        }
      }
    }
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(StateFolder::delete);
    }
    file.delete();
  }
}
