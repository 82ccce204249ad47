package org.tiepoint.workbench.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/**
 * Does nothing, in place of the platform's folding by indentation and its marking of like words.
 */
public final class Idle implements IReconciler {
  @Override
  public void install(ITextViewer viewer) {
    // The editor's checker brings the folds.
  }

  @Override
  public void uninstall() {
    // Nothing was installed.
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
