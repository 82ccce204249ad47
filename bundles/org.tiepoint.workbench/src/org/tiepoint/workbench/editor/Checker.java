package org.tiepoint.workbench.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.ui.PlatformUI;
import org.tiepoint.api.Progress;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.dsl.ide.Script;
import org.tiepoint.dsl.ide.Span;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Markers;
import org.tiepoint.workbench.Ui;

/** Analyses a document in the background after each change, and cancels the work on the last. */
final class Checker extends Job implements IDocumentListener {
  private static final int PAUSE_MILLIS = 150;
  private static final Map<IDocument, Path> FILES = new ConcurrentHashMap<>();
  private final Language language = Desk.get().language();
  private final Path path;
  private final IDocument text;
  private final Consumer<Structure> listener;
  private final AtomicInteger changes = new AtomicInteger();

  /** Thousands of edits in one step, as from formatting, copy the text once and not each time. */
  private boolean rewriting;

  record Structure(List<Script.Symbol> symbols, List<Script.Fold> folds) {}

  Checker(Path file, IDocument text, Consumer<Structure> listener) {
    super("Checking " + file.getFileName());
    path = file;
    this.text = text;
    this.listener = listener;
    setSystem(true);
    FILES.put(text, file);
    text.addDocumentListener(this);
    language.documents().edit(file, text.get());
    restart();
  }

  /** The place of an offset in the document of a network editor. */
  static Span place(IDocument text, int offset) {
    try {
      int line = text.getLineOfOffset(offset);
      int column = offset - text.getLineOffset(line);
      return new Span(FILES.get(text), line, column, column);
    } catch (BadLocationException e) {
      return new Span(FILES.get(text), 0, 0, 0);
    }
  }

  Path file() {
    return path;
  }

  void restart() {
    changes.incrementAndGet();
    cancel();
    schedule(PAUSE_MILLIS);
  }

  /** The markers and the result go back to what the disk holds. */
  void close() {
    text.removeDocumentListener(this);
    FILES.remove(text);
    language.documents().close(path);
    if (!PlatformUI.getWorkbench().isClosing()) {
      restart();
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    cancel();
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    if (((IDocumentExtension4) text).getActiveRewriteSession() == null) {
      language.documents().edit(path, text.get());
    } else if (isFirstOfMany()) {
      Ui.later(
          () -> {
            rewriting = false;
            documentChanged(event);
          });
    }
    restart();
  }

  private boolean isFirstOfMany() {
    boolean first = !rewriting;
    rewriting = true;
    return first;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    int change = changes.get();
    Progress progress = Language.until(monitor::isCanceled);
    try {
      Desk.get().review();
      Script script = language.documents().script(path, progress);
      Structure structure = new Structure(script.outline(), script.folds());
      Markers.show(language.analyse(path, progress), path);
      Ui.later(
          () -> {
            if (change == changes.get()) {
              listener.accept(structure);
            }
          });
      return Status.OK_STATUS;
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }
}
