package org.tiepoint.api.io;

import java.io.IOException;
import org.tiepoint.api.result.Result;

/** Writes a result: an extension of {@code org.tiepoint.api.exporters}. It keeps no state. */
@FunctionalInterface
public interface ResultExporter {
  void write(Result result, Output output) throws IOException;
}
