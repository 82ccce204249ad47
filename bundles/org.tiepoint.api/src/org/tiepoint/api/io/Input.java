package org.tiepoint.api.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tiepoint.api.Source;

/**
 * A file to be read. This is the one place where bytes become text: a byte-order mark decides, then
 * the user's {@code encoding} option, and otherwise the file must be UTF-8.
 */
public final class Input {
  private static final int HEAD_BYTES = 16_384;

  private final Path file;
  private final Content content;
  private final byte[] start;
  private final Charset charset;
  private final int markLength;

  /** The bytes of a file: those on the disk, or those in an editor. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  /** Opens a file on the disk. */
  public Input(Path file, Charset encoding) throws IOException {
    this(file, encoding, () -> Files.newInputStream(file));
  }

  /** Opens a file whose text, if it has no byte-order mark, is in this encoding. */
  public Input(Path file, Charset encoding, Content content) throws IOException {
    this.file = file;
    this.content = content;
    try (InputStream in = content.open()) {
      start = in.readNBytes(HEAD_BYTES);
    }
    Charset found = unmarkedEncoding(encoding);
    int length = 0;
    for (Charset marked :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      byte[] mark = "\uFEFF".getBytes(marked);
      if (Arrays.equals(mark, Arrays.copyOf(start, mark.length))) {
        found = marked;
        length = mark.length;
      }
    }
    charset = found;
    markLength = length;
  }

  public Path path() {
    return file;
  }

  /** A line of this file, counted from 1; or 0 for the whole. */
  public Source at(int line) {
    return new Source(file.toString(), line);
  }

  /** The first few thousand characters, for recognising the format. */
  public String head() {
    return new String(start, markLength, start.length - markLength, charset);
  }

  /** The raw bytes, for formats that are binary or declare their own encoding. */
  public InputStream bytes() throws IOException {
    return new BufferedInputStream(content.open());
  }

  /**
   * The text, without any byte-order mark. Bytes that do not belong to the encoding raise a {@link
   * CharacterCodingException}, which importers let pass: the core explains it.
   */
  public BufferedReader text() throws IOException {
    InputStream in = bytes();
    in.skipNBytes(markLength);
    return new BufferedReader(new InputStreamReader(in, charset.newDecoder()));
  }

  /** The first line that does not belong to the encoding. */
  public Source firstUndecodableLine() throws IOException {
    try (BufferedReader lenient = new BufferedReader(new InputStreamReader(bytes(), charset))) {
      return at((int) lenient.lines().takeWhile(line -> line.indexOf('\uFFFD') < 0).count() + 1);
    }
  }

  /** UTF-16 without a mark shows as a zero in every other byte of its first characters. */
  private Charset unmarkedEncoding(Charset fallback) {
    int pairs = Math.min(start.length / 2, 8);
    if (pairs > 1
        && IntStream.range(0, pairs).allMatch(i -> start[2 * i] != 0 && start[2 * i + 1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (pairs > 1
        && IntStream.range(0, pairs).allMatch(i -> start[2 * i] == 0 && start[2 * i + 1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return fallback;
  }
}
