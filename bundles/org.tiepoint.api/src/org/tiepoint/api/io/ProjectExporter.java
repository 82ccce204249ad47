package org.tiepoint.api.io;

import java.io.IOException;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.model.Project;

/**
 * Writes a project, as it was read, in another format: an extension of {@code
 * org.tiepoint.api.exporters}. It is chosen by its attribute {@code fileExtension}, which may list
 * several, separated by spaces. It keeps no state, and leaves the project as it is.
 */
@FunctionalInterface
public interface ProjectExporter {
  /**
   * Writes the project.
   *
   * @param diagnostics gets what the format cannot hold: a warning if it is left out, or an error
   *     if no file should be written
   */
  void write(Project project, Catalog catalog, Output output, Diagnostics diagnostics)
      throws IOException;
}
