package org.tiepoint.workbench;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.viewers.ILazyTreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;

/** A node of a virtual tree, with what it stands for. */
public record Branch(String label, Object item, List<Branch> children) {
  /** Makes these the top nodes of a tree, which has the style {@code VIRTUAL}. */
  public static void show(TreeViewer tree, List<Branch> top) {
    if (tree.getContentProvider() == null) {
      tree.setUseHashlookup(true);
      tree.setLabelProvider(LabelProvider.createTextProvider(node -> ((Branch) node).label()));
      tree.setContentProvider(new Content(tree));
    }
    Branch root = new Branch("", "", top);
    if (!root.equals(tree.getInput())) {
      tree.setInput(root);
    }
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, item);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Branch twin
        && label.equals(twin.label)
        && item.equals(twin.item)
        && children.equals(twin.children);
  }

  private record Content(TreeViewer tree) implements ILazyTreeContentProvider {
    @Override
    public void updateElement(Object parent, int index) {
      Branch child = ((Branch) parent).children().get(index);
      tree.replace(parent, index, child);
      tree.setHasChildren(child, !child.children().isEmpty());
    }

    @Override
    public void updateChildCount(Object node, int count) {
      if (((Branch) node).children().size() != count) {
        tree.setChildCount(node, ((Branch) node).children().size());
      }
    }

    @Override
    public Object getParent(Object node) {
      return null;
    }
  }
}
