package org.tiepoint.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "sdk",
    description = "Write the jars and sources that plain Java projects build against.")
final class SdkCommand implements Runnable {
  @ParentCommand Program program;

  @Parameters(paramLabel = "DIR", description = "A new folder.")
  Path folder;

  @Override
  public void run() {
    Sdk.create(folder, Sdk::write);
    program.out().println("Put " + folder.resolve("tiepoint.jar") + " on the class path.");
  }
}
