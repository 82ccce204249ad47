package org.tiepoint.workbench.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.tiepoint.dsl.ide.Highlighting;
import org.tiepoint.workbench.Desk;

/** Highlighting, line by line. */
public final class Colours extends PresentationReconciler {
  private static final int[] RGB = {
    0x7f0055, 0x17496b, 0x8a5a00, 0x1848d0, 0x14804a, 0xa03030, 0x7a848c
  };

  public Colours() {
    DefaultDamagerRepairer repairer =
        new DefaultDamagerRepairer(new RuleBasedScanner()) {
          @Override
          public void createPresentation(TextPresentation presentation, ITypedRegion region) {
            paint(fDocument, region, presentation);
          }
        };
    setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
  }

  private static void paint(IDocument text, IRegion region, TextPresentation presentation) {
    int end = region.getOffset() + region.getLength();
    presentation.setDefaultStyleRange(
        new StyleRange(region.getOffset(), region.getLength(), null, null));
    try {
      for (int line = text.getLineOfOffset(region.getOffset());
          line <= text.getLineOfOffset(end);
          line++) {
        IRegion row = text.getLineInformation(line);
        for (Highlighting.Stretch each :
            Highlighting.of(text.get(row.getOffset(), row.getLength()), Desk.get().language())) {
          int from = Math.max(region.getOffset(), row.getOffset() + each.start());
          int to = Math.min(end, row.getOffset() + each.end());
          int rgb = RGB[each.style().ordinal()];
          if (from < to) {
            presentation.addStyleRange(
                new StyleRange(
                    from,
                    to - from,
                    new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff),
                    null,
                    each.style().compareTo(Highlighting.Style.TYPE) <= 0 ? SWT.BOLD : SWT.NORMAL));
          }
        }
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
