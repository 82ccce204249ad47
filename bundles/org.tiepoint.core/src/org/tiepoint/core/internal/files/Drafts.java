package org.tiepoint.core.internal.files;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.tiepoint.api.Progress;
import org.tiepoint.api.io.Input;

/**
 * Where the bytes of files come from. Reading them ends when the user cancels.
 *
 * @param texts by real path, the texts that stand in for files on the disk
 */
public record Drafts(Map<Path, String> texts, Progress progress) {
  /** Every file as it is on the disk. */
  public static final Drafts NONE = new Drafts(Map.of(), Progress.NONE);

  Input open(Path file, Charset encoding) throws IOException {
    String text = texts.get(file.toRealPath());
    if (text == null) {
      return new Input(file, encoding, () -> watched(Files.newInputStream(file)));
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Input(file, StandardCharsets.UTF_8, () -> watched(new ByteArrayInputStream(bytes)));
  }

  private InputStream watched(InputStream stream) {
    return new FilterInputStream(stream) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        progress.checkCancelled();
        return super.read(buffer, offset, length);
      }
    };
  }
}
