package org.tiepoint.workbench;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Progress;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.dsl.ide.Span;

/** Shows messages in the editors and in the Problems view. */
public final class Markers {
  /** The type of the markers. */
  public static final String TYPE = Ui.ID + "problem";

  private static final String ROOT = "root";
  private static final int MOST = 1000;

  private Markers() {}

  /** Replaces the markers of a project, and those of one file in it. */
  public static void show(Language.Analysis analysis, Path file) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.run(
        (ICoreRunnable)
            monitor -> {
              IFile own = Links.of(file);
              for (IMarker old :
                  workspace.getRoot().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
                if (own.equals(old.getResource())
                    || analysis.root().toString().equals(old.getAttribute(ROOT))) {
                  old.delete();
                }
              }
              Map<Path, IDocument> texts = new HashMap<>();
              for (Diagnostic message :
                  analysis.messages().stream()
                      .sorted(Comparator.comparing(each -> !each.isError()))
                      .limit(MOST)
                      .toList()) {
                mark(analysis, message, texts);
              }
            },
        null);
  }

  private static void mark(
      Language.Analysis analysis, Diagnostic message, Map<Path, IDocument> texts)
      throws CoreException {
    Language language = Desk.get().language();
    Span span = language.underlined(analysis.place(message), message);
    Map<String, Object> attributes =
        new HashMap<>(
            Map.of(
                ROOT,
                analysis.root().toString(),
                IMarker.MESSAGE,
                message.message(),
                IMarker.LINE_NUMBER,
                span.line() + 1,
                IMarker.SEVERITY,
                message.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING));
    if (span.end() > span.start()) {
      IDocument text =
          texts.computeIfAbsent(
              span.file(),
              file -> new Document(language.documents().script(file, Progress.NONE).text()));
      Editors.region(text, span)
          .ifPresent(
              region ->
                  attributes.putAll(
                      Map.of(
                          IMarker.CHAR_START,
                          region.getOffset(),
                          IMarker.CHAR_END,
                          region.getOffset() + region.getLength())));
    }
    Links.of(span.file()).createMarker(TYPE, attributes);
  }
}
