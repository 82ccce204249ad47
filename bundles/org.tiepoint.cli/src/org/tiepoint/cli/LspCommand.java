package org.tiepoint.cli;

import org.tiepoint.dsl.ide.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "lsp", description = "Start the language server on standard input and output.")
final class LspCommand implements Runnable {
  @ParentCommand Program program;

  /** Some clients always pass it. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public void run() {
    Server.serve(program.tiepoint(), System.in, System.out);
  }
}
