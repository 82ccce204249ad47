package org.tiepoint.workbench.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.tiepoint.api.Words;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.declaration.ExtensionPoint;
import org.tiepoint.workbench.Branch;
import org.tiepoint.workbench.Desk;

/** The installed extensions, and the drop-ins that were left out. */
public final class ExtensionsView extends ViewPart {
  private TreeViewer tree;

  @Override
  public void createPartControl(Composite parent) {
    List<Branch> top = new ArrayList<>();
    Desk.get().startupMessages().forEach(message -> top.add(leaf(message.toString())));
    for (ExtensionPoint point : ExtensionPoint.values()) {
      List<Branch> all =
          Desk.get().tiepoint().extensions().all(point).stream()
              .map(ExtensionsView::branch)
              .toList();
      top.add(new Branch(Words.count(all.size(), point.noun()), point, all));
    }
    tree = new TreeViewer(parent, SWT.VIRTUAL);
    Branch.show(tree, top);
  }

  private static Branch branch(Declaration extension) {
    List<String> lines = new ArrayList<>(List.of("bundle " + extension.bundle()));
    extension.roles().forEach(role -> lines.add("point " + role));
    extension
        .values()
        .forEach(value -> lines.add("value " + value.name() + ": " + value.quantity().phrase()));
    extension
        .options()
        .forEach(option -> lines.add("option " + option.name() + ": " + option.help()));
    return new Branch(
        extension.id() + ": " + extension.help(),
        extension,
        lines.stream().map(ExtensionsView::leaf).toList());
  }

  private static Branch leaf(String text) {
    return new Branch(text, new Object(), List.of());
  }

  @Override
  public void setFocus() {
    tree.getControl().setFocus();
  }
}
