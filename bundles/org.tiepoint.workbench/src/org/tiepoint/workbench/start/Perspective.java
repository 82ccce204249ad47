package org.tiepoint.workbench.start;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.tiepoint.workbench.Ui;

/** The editor on the left, the map on the right, and the tables below. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.68f, layout.getEditorArea());
    Stream.of("observations", "points", "parameters", "findings", "problems")
        .forEach(name -> below.addView(Ui.ID + name));

    IFolderLayout right =
        layout.createFolder("right", IPageLayout.RIGHT, 0.53f, layout.getEditorArea());
    right.addView(Ui.ID + "map");
    right.addView(IPageLayout.ID_OUTLINE);
    right.addView(Ui.ID + "extensions");
  }
}
