package org.tiepoint.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Print a completion script for bash and zsh.")
final class CompletionCommand implements Runnable {
  @ParentCommand Program program;
  @Spec CommandSpec self;

  @Override
  public void run() {
    program.out().print(AutoComplete.bash(self.root().name(), self.root().commandLine()));
  }
}
