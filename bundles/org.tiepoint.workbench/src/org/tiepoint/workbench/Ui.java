package org.tiepoint.workbench;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.InputException;

/** Passes work between the UI thread and the background. */
public final class Ui {
  /** The prefix of the ids of editors, views and commands. */
  public static final String ID = "org.tiepoint.workbench.";

  private Ui() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Runs a step on the UI thread, unless the workbench has closed. */
  public static void later(Runnable step) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(step);
    }
  }

  /** Computes in the background, and goes on on the UI thread. A fault of the input is shown. */
  public static <T> void compute(String name, Supplier<T> work, Consumer<T> then) {
    Job.create(
            name,
            (ICoreRunnable)
                monitor -> {
                  try {
                    T value = work.get();
                    later(() -> then.accept(value));
                  } catch (InputException e) {
                    later(
                        () ->
                            MessageDialog.openError(
                                shell(),
                                name,
                                literal(
                                    e.errors().stream()
                                        .limit(10)
                                        .map(Diagnostic::toString)
                                        .collect(Collectors.joining("\n")))));
                  }
                })
        .schedule();
  }

  /** A text for a label, in which an ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Breaks long lines between words, for windows that do not. */
  public static String wrapped(String text, int columns) {
    return text.replaceAll("(?m)(?=.{" + (columns + 1) + "})(.{1," + columns + "}) ", "$1\n");
  }
}
