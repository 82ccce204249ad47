package org.tiepoint.workbench.commands;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.api.Source;
import org.tiepoint.api.solver.TooLargeException;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Markers;
import org.tiepoint.workbench.Ui;
import org.tiepoint.workbench.editor.NetworkEditor;

/** An adjustment in the background. A new one cancels the one before. */
public final class Adjusting extends Job {
  private final Path file;
  private final Map<String, String> overrides;

  private Adjusting(Path file, Map<String, String> overrides) {
    super("Adjusting " + file.getFileName());
    this.file = file;
    this.overrides = overrides;
  }

  public static void start(Path file, Map<String, String> overrides) {
    stop();
    new Adjusting(file, overrides).schedule();
  }

  static void stop() {
    getJobManager().cancel(Adjusting.class);
  }

  @Override
  public boolean belongsTo(Object family) {
    return Adjusting.class.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Desk desk = Desk.get();
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      desk.show(
          desk.language()
              .adjust(
                  file,
                  overrides,
                  new Progress() {
                    @Override
                    public void begin(String step) {
                      checkCancelled();
                      monitor.subTask(step);
                      desk.tell(step + "... Shift+F5 cancels.");
                    }

                    @Override
                    public boolean cancelled() {
                      return monitor.isCanceled();
                    }
                  }));
      Ui.later(
          () -> {
            Arrays.stream(Ui.page().getEditorReferences())
                .map(each -> each.getEditor(false))
                .filter(NetworkEditor.class::isInstance)
                .forEach(editor -> ((NetworkEditor) editor).recheck());
            Ui.page()
                .bringToTop(Ui.page().findView(Ui.ID + (overrides.isEmpty() ? "map" : "findings")));
          });
    } catch (InputException e) {
      return refuse(e.errors());
    } catch (TooLargeException | OutOfMemoryError e) {
      desk.tell(
          "Not adjusted: there is too little memory. Allow more with TIEPOINT_JAVA_OPTS=-Xmx.");
    } catch (RuntimeException e) {
      desk.tell(monitor.isCanceled() ? "Cancelled." : "Not adjusted: a defect stopped the run.");
      return monitor.isCanceled()
          ? Status.CANCEL_STATUS
          : Status.error("A defect in the program or in a plug-in stopped the run.", e);
    }
    return Status.OK_STATUS;
  }

  private IStatus refuse(List<Diagnostic> errors) {
    Desk desk = Desk.get();
    Source place = errors.get(0).source();
    desk.tell(
        "Not adjusted: "
            + (place.line() > 0
                ? Path.of(place.file()).getFileName() + ":" + place.line() + ": "
                : "")
            + errors.get(0).message()
            + (errors.size() > 1 ? ". Problems lists " + (errors.size() - 1) + " more." : "."));
    try {
      Markers.show(new Language.Analysis(desk.language().root(file), errors, Map.of()), file);
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }
}
