package org.tiepoint.formats.csv;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The rows of a table as texts, whatever kind of file holds them. */
interface Records extends Closeable {
  /** The cells of the next row; empty at the end. */
  Optional<List<String>> next() throws IOException;

  /** The line or row number of the last one. */
  int line();

  /** Whether its numbers may have a decimal comma. */
  boolean mayHaveCommas();

  /** Whether a row may leave out empty cells at its end. */
  boolean isRagged();
}
