package org.tiepoint.cli;

import java.nio.file.Path;
import java.util.List;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The start script runs the workbench where there is one, so this gives only help or a refusal. */
@Command(name = "workbench", description = "Start the desktop application.")
final class WorkbenchCommand implements Runnable {
  @Parameters(
      paramLabel = "FILE",
      description = ".tie files to open, or other programs' files to import.")
  List<Path> files;

  @Override
  public void run() {
    throw new InputException(
        Source.NONE, "this distribution has no workbench; unpack the archive tiepoint-workbench");
  }
}
