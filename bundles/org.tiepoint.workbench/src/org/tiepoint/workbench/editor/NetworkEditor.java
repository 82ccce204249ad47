package org.tiepoint.workbench.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.tiepoint.dsl.ide.Span;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Editors;
import org.tiepoint.workbench.Links;
import org.tiepoint.workbench.Ui;

/** The platform's Generic Editor, with an outline, a short menu and checks in the background. */
public final class NetworkEditor extends ExtensionBasedTextEditor {
  private final Outline outline = new Outline();
  private Optional<Checker> checker = Optional.empty();

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    checker.ifPresent(Checker::close);
    super.doSetInput(input);
    checker =
        Optional.of(
            new Checker(
                Links.file(input.getAdapter(IFile.class)), Editors.document(this), this::refresh));
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    getSourceViewer().getTextWidget().setMenu(menu());
    ((IPostSelectionProvider) getSelectionProvider())
        .addPostSelectionChangedListener(event -> follow());
  }

  private Menu menu() {
    MenuManager menu = new MenuManager();
    for (String name : List.of("definition", "references", "rename", "format", "adjust")) {
      menu.add(
          new CommandContributionItem(
              new CommandContributionItemParameter(getSite(), null, Ui.ID + name, SWT.PUSH)));
    }
    menu.add(new Separator());
    Stream.of(
            ITextEditorActionConstants.QUICK_ASSIST,
            ITextEditorActionConstants.UNDO,
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE)
        .map(this::getAction)
        .forEach(menu::add);
    return menu.createContextMenu(getSourceViewer().getTextWidget());
  }

  /** Selects in the views what the caret is on. */
  private void follow() {
    Desk desk = Desk.get();
    if (equals(Ui.page().getActivePart()) && !desk.isStale()) {
      Span place = caret();
      desk.shown()
          .ifPresent(
              shown ->
                  Ui.compute(
                      "Selecting",
                      () -> shown.run().itemAt(place),
                      item -> item.ifPresent(desk::select)));
    }
  }

  private void refresh(Checker.Structure structure) {
    if (getSourceViewer() instanceof ProjectionViewer viewer) {
      outline.show(structure.symbols());
      Folds.show(viewer, structure.folds());
    }
  }

  public Path file() {
    return checker.orElseThrow().file();
  }

  /** The start of the selection. */
  public Span caret() {
    return Checker.place(
        Editors.document(this),
        ((ITextSelection) getSelectionProvider().getSelection()).getOffset());
  }

  /** Checks the text again, as after a run. */
  public void recheck() {
    checker.ifPresent(Checker::restart);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return IContentOutlinePage.class.equals(type) ? type.cast(outline) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    checker.ifPresent(Checker::close);
    super.dispose();
  }
}
