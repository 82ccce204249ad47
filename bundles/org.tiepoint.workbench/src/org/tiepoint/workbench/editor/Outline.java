package org.tiepoint.workbench.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.tiepoint.dsl.ide.Script;
import org.tiepoint.dsl.ide.Span;
import org.tiepoint.workbench.Branch;
import org.tiepoint.workbench.Editors;

/** The outline of a network editor. */
final class Outline extends ContentOutlinePage {
  private static final int MOST_SIBLINGS = 100;
  private List<Branch> top = List.of();

  void show(List<Script.Symbol> symbols) {
    top = branches(symbols);
    if (getTreeViewer() != null && !getControl().isDisposed()) {
      Branch.show(getTreeViewer(), top);
    }
  }

  /** A long list is parted, since the native tree is slow to renew thousands of siblings. */
  private static List<Branch> branches(List<Script.Symbol> symbols) {
    if (symbols.size() > MOST_SIBLINGS) {
      int size = Math.max(MOST_SIBLINGS, (symbols.size() + MOST_SIBLINGS - 1) / MOST_SIBLINGS);
      return IntStream.iterate(0, i -> i < symbols.size(), i -> i + size)
          .mapToObj(i -> symbols.subList(i, Math.min(symbols.size(), i + size)))
          .map(
              part ->
                  new Branch(
                      part.get(0).name() + " ... " + part.get(part.size() - 1).name(),
                      part.get(0).span(),
                      branches(part)))
          .toList();
    }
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
