package org.tiepoint.cli;

import java.util.Locale;
import java.util.Set;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.Words;
import org.tiepoint.api.solver.TooLargeException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Gives each kind of failure its message and its exit status. */
final class Failures {
  static final int INPUT = 1;
  static final int USAGE = 2;
  static final int DEFECT = 70;
  static final int INTERRUPTED = 130;

  private static final long MEBIBYTE = 1 << 20;

  private Failures() {}

  /** Adds the failure's messages, and returns the exit status. */
  static int report(Throwable failure, Diagnostics diagnostics) {
    if (failure instanceof ParameterException usage) {
      diagnostics.error(Source.NONE, wrongUsage(usage));
      return USAGE;
    }
    // A failure in a worker thread arrives wrapped.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        input.errors().forEach(diagnostics::add);
        return INPUT;
      }
      if (cause instanceof TooLargeException || cause instanceof OutOfMemoryError) {
        diagnostics.error(Source.NONE, memory(cause));
        return INPUT;
      }
    }
    diagnostics.error(
        Source.NONE,
        "a defect in the program or in a plug-in stopped the run (%s); please report it with the output of --debug"
            .formatted(failure));
    return DEFECT;
  }

  private static String wrongUsage(ParameterException usage) {
    String text = usage.getMessage();
    String cause = text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
    if (usage instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      Set<String> commands = usage.getCommandLine().getSubcommands().keySet();
      if (unmatched.isUnknownOption()) {
        Set<String> options = usage.getCommandLine().getCommandSpec().optionsMap().keySet();
        cause = Words.unknown("option", word.split("=")[0], options);
      } else {
        cause =
            commands.isEmpty()
                ? "the argument '" + word + "' is one too many"
                : Words.unknown("command", word, commands);
      }
    }
    return cause + " (see " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
  }

  private static String memory(Throwable failure) {
    long limit = Runtime.getRuntime().maxMemory();
    if (failure instanceof TooLargeException refusal) {
      return "the solver needs %d MiB of memory more, and the whole run may use %d MiB; choose a solver for large networks with --solver, or %s"
          .formatted(
              refusal.bytesNeeded() / MEBIBYTE,
              limit / MEBIBYTE,
              advice(limit + refusal.bytesNeeded()));
    }
    return "the run needs more than the %d MiB of memory that it may use; %s"
        .formatted(limit / MEBIBYTE, advice(2 * limit));
  }

  private static String advice(long bytes) {
    return "allow more with TIEPOINT_JAVA_OPTS=-Xmx" + (bytes / (1024 * MEBIBYTE) + 1) + "g";
  }
}
