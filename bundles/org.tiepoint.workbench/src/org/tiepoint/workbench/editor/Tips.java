package org.tiepoint.workbench.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.tiepoint.dsl.ide.Hovers;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Ui;

/** Hover help, as plain text. The platform calls it off the UI thread. */
public final class Tips implements ITextHover, ITextHoverExtension {
  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    String text =
        new Hovers(Desk.get().language())
            .at(Checker.place(viewer.getDocument(), region.getOffset()));
    return text.isEmpty() ? null : Ui.wrapped(text, 80);
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new DefaultInformationControl(shell, (String) null, null);
  }
}
