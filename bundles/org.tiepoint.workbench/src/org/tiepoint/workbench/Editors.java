package org.tiepoint.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.dsl.ide.Documents;
import org.tiepoint.dsl.ide.Edit;
import org.tiepoint.dsl.ide.Span;

/** Opens files, shows places in them, and changes them so that the user can undo it. */
public final class Editors {
  private Editors() {}

  /** A file in the language gets the network editor, and any other the text editor. */
  public static ITextEditor open(Path file, boolean activate) {
    try {
      Path real = Span.real(file);
      String id =
          Desk.get().language().documents().isScript(real)
              ? Ui.ID + "editor"
              : "org.eclipse.ui.DefaultTextEditor";
      ITextEditor editor =
          (ITextEditor) Ui.page().openEditor(new FileEditorInput(Links.of(real)), id, activate);
      Ui.page().bringToTop(editor);
      return editor;
    } catch (CoreException e) {
      throw new InputException(
          new Source(file.toString(), 0), "cannot open it: " + e.getMessage(), e);
    }
  }

  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** Selects a piece of a line, or for an empty one the whole line. */
  public static void reveal(Span span, boolean activate) {
    ITextEditor editor = open(span.file(), activate);
    region(
            document(editor),
            span.end() == 0 ? new Span(span.file(), span.line(), 0, Integer.MAX_VALUE) : span)
        .ifPresent(
            region -> {
              editor.selectAndReveal(region.getOffset(), 0);
              editor
                  .getSelectionProvider()
                  .setSelection(new TextSelection(region.getOffset(), region.getLength()));
              if (editor.getAdapter(Control.class) instanceof StyledText text) {
                text.setHorizontalPixel(0);
              }
            });
  }

  /** Absent if the text has no such line any more. */
  public static Optional<IRegion> region(IDocument text, Span span) {
    try {
      IRegion line = text.getLineInformation(span.line());
      int start = Math.min(span.start(), line.getLength());
      return Optional.of(
          new Region(line.getOffset() + start, Math.min(span.end(), line.getLength()) - start));
    } catch (BadLocationException e) {
      return Optional.empty();
    }
  }

  /** Computes edits in the background, and applies them unless the user has typed meanwhile. */
  public static void change(String name, Supplier<List<Edit>> edits) {
    Documents documents = Desk.get().language().documents();
    Map<Path, String> before = documents.open();
    Ui.compute(
        name,
        edits,
        all -> {
          if (before.equals(documents.open())) {
            apply(all);
          }
        });
  }

  /** Each file's edits are one step to undo. */
  public static void apply(List<Edit> edits) {
    IEditorPart active = Ui.page().getActiveEditor();
    Map<Path, List<Edit>> byFile =
        edits.stream().collect(Collectors.groupingBy(edit -> edit.span().file()));
    byFile.forEach(
        (file, own) -> {
          ITextEditor editor = open(file, false);
          IDocument text = document(editor);
          MultiTextEdit all = new MultiTextEdit();
          own.forEach(
              edit ->
                  region(text, edit.span())
                      .ifPresent(
                          region ->
                              all.addChild(
                                  new ReplaceEdit(
                                      region.getOffset(), region.getLength(), edit.text()))));
          IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
          target.beginCompoundChange();
          try {
            new RewriteSessionEditProcessor(text, all, TextEdit.NONE).performEdits();
          } catch (BadLocationException e) {
            throw new IllegalStateException(e);
          } finally {
            target.endCompoundChange();
          }
        });
    if (active != null && byFile.size() > 1) {
      Ui.page().bringToTop(active);
    }
  }
}
