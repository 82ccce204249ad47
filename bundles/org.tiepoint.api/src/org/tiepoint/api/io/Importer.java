package org.tiepoint.api.io;

import java.io.IOException;
import org.tiepoint.api.InputException;

/**
 * Reads one file format into the model: an extension of {@code org.tiepoint.api.importers}. One
 * instance serves all runs, so it keeps no state.
 */
public interface Importer {
  /** How sure an importer is that a file is its own. The surest one reads it. */
  enum Match {
    NO,
    POSSIBLE,
    LIKELY,
    CERTAIN
  }

  /** Judges by the content, usually by {@link Input#head()}. */
  Match recognise(Input input);

  /**
   * Adds the file's content to the project. A fault in one record goes to the context's diagnostics
   * and reading goes on; an {@link InputException} ends the file.
   */
  void read(Input input, ImportContext context) throws IOException;
}
