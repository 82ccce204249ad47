package org.tiepoint.workbench.editor;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.tiepoint.dsl.ide.Script;
import org.tiepoint.dsl.ide.Span;
import org.tiepoint.workbench.Branch;
import org.tiepoint.workbench.Editors;

/** The outline of a network editor. */
final class Outline extends ContentOutlinePage {
  private List<Branch> top = List.of();

  void show(List<Script.Symbol> symbols) {
    top = branches(symbols);
    if (getTreeViewer() != null && !getControl().isDisposed()) {
      Branch.show(getTreeViewer(), top);
    }
  }

  private static List<Branch> branches(List<Script.Symbol> symbols) {
    return symbols.stream()
        .map(each -> new Branch(each.name(), each.span(), branches(each.children())))
        .toList();
  }

  @Override
  protected int getTreeStyle() {
    return SWT.VIRTUAL | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    Branch.show(getTreeViewer(), top);
    getTreeViewer()
        .getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (event.item != null
                  && event.item.getData() instanceof Branch branch
                  && branch.item() instanceof Span span) {
                Editors.reveal(span, false);
              }
            });
  }
}
