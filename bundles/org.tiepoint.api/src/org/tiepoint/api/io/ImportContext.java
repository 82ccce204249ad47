package org.tiepoint.api.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Options;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Catalog;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.model.Network;
import org.tiepoint.model.Project;
import org.tiepoint.model.Setting;

/** Where an importer puts what it reads. */
public interface ImportContext {
  Project project();

  /** The network that the file is imported into; by default "main", made at the first call. */
  Network network();

  /**
   * Whether another file has named the network, so that this one cannot have networks of its own.
   */
  boolean nested();

  /** The observation type that the user says the file holds. */
  Optional<Declaration> type();

  /** The options of the import statement and of the run, then the importer's defaults. */
  Options options();

  Catalog catalog();

  Diagnostics diagnostics();

  /**
   * Runs a step when all the files are read, for a record that needs what another file declares.
   */
  void afterwards(Runnable step);

  /** Reads a file that this one refers to. Faults, and cycles, go to the diagnostics. */
  void include(Inclusion inclusion);

  /**
   * A reference to another file.
   *
   * @param network where its content goes; if empty, where that of a file on the command line would
   * @param type the id of the observation type that it holds
   * @param settings options of its importer; the others go to each observation that it brings
   */
  record Inclusion(
      Source source,
      Path file,
      Optional<Network> network,
      Optional<String> type,
      List<Setting> settings) {}
}
