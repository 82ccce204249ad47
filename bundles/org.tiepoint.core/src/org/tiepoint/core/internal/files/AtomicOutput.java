package org.tiepoint.core.internal.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Output;

/** Writes beside the target and renames at the end, so that an output is whole or absent. */
public final class AtomicOutput implements Output {
  private final Path target;
  private final List<String> inputs;
  private final List<Draft> drafts = new ArrayList<>();

  /** Writes to an output. */
  @FunctionalInterface
  public interface Job {
    void writeTo(Output output) throws IOException;
  }

  private record Draft(Path temporary, Path file, OutputStream stream) {}

  private AtomicOutput(Path target, List<String> inputs) {
    this.target = target;
    this.inputs = inputs;
  }

  /** Runs a job whose files may not replace any of the inputs. */
  public static void write(Path target, List<String> inputs, Job job) {
    AtomicOutput output = new AtomicOutput(target, inputs);
    try {
      job.writeTo(output);
      output.commit();
    } catch (IOException e) {
      throw new InputException(
          new Source(target.toString(), 0), "cannot write it: " + FileFaults.reason(e), e);
    } finally {
      output.discard();
    }
  }

  /** Fails as {@link #write} would if the target cannot be written, and changes nothing. */
  public static void probe(Path target, List<String> inputs) {
    AtomicOutput trial = new AtomicOutput(target, inputs);
    try {
      write(target, inputs, unused -> trial.open());
    } finally {
      trial.discard();
    }
  }

  @Override
  public Path file() {
    return target;
  }

  @Override
  public OutputStream open() throws IOException {
    return draft(target);
  }

  @Override
  public OutputStream openSibling(String extension) throws IOException {
    String stem = target.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return draft(target.resolveSibling(stem + "." + extension));
  }

  private OutputStream draft(Path named) throws IOException {
    Path file = Files.exists(named) ? existing(named) : named;
    Path temporary = file.resolveSibling(".tiepoint-" + UUID.randomUUID() + ".tmp");
    OutputStream stream = new BufferedOutputStream(Files.newOutputStream(temporary), 1 << 16);
    temporary.toFile().deleteOnExit();
    drafts.add(new Draft(temporary, file, stream));
    return stream;
  }

  /** The file behind any link, if it may be replaced. */
  private Path existing(Path file) throws IOException {
    Source place = new Source(file.toString(), 0);
    if (!Files.isRegularFile(file)) {
      throw new InputException(place, "cannot write it: it is not a regular file");
    }
    for (String input : inputs) {
      if (Files.exists(Path.of(input)) && Files.isSameFile(file, Path.of(input))) {
        throw new InputException(
            place, "this is an input, and is not overwritten; choose another name");
      }
    }
    return file.toRealPath();
  }

  private void commit() throws IOException {
    for (Draft draft : drafts) {
      draft.stream().close();
      try (FileChannel channel = FileChannel.open(draft.temporary(), StandardOpenOption.WRITE)) {
        channel.force(false);
      }
    }
    for (Draft draft : drafts) {
      Files.move(draft.temporary(), draft.file(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private void discard() {
    for (Draft draft : drafts) {
      try {
        Files.deleteIfExists(draft.temporary());
        draft.stream().close();
      } catch (IOException ignored) {
        // The failure that led here is the one to report.
      }
    }
  }
}
