package org.tiepoint.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Words;

/** Prints each error and warning once, and counts those that would flood the terminal. */
final class Messages {
  private static final int MOST_ERRORS = 50;
  private static final int MOST_WARNINGS = 20;

  private final Diagnostics diagnostics;
  private final PrintWriter err;
  private int done;

  Messages(Diagnostics diagnostics, PrintWriter err) {
    this.diagnostics = diagnostics;
    this.err = err;
  }

  /** Prints what has arrived since the last call: the errors last, where the eye finds them. */
  void show(boolean unlimited) {
    List<Diagnostic> all = diagnostics.all();
    Map<Boolean, List<Diagnostic>> byError =
        all.stream().skip(done).collect(Collectors.partitioningBy(Diagnostic::isError));
    done = all.size();
    show(byError.get(false), unlimited ? done : MOST_WARNINGS, "more warning");
    show(byError.get(true), unlimited ? done : MOST_ERRORS, "more error");
  }

  private void show(List<Diagnostic> list, int most, String noun) {
    list.stream()
        .limit(most)
        .forEach(
            each ->
                err.println(
                    TextTable.printable(
                        each.toString().replaceFirst("^tiepoint(?=: )", Program.NAME))));
    if (list.size() > most) {
      err.println(
          Program.NAME
              + ": "
              + Words.count(list.size() - most, noun)
              + "; --all-messages shows them");
    }
  }
}
