package org.tiepoint.workbench.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.tiepoint.dsl.ide.QuickFixes;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Editors;

/** Quick fixes, from the analysis that the markers show. */
public final class Remedies implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument text = context.getSourceViewer().getDocument();
    return new QuickFixes(Desk.get().language())
        .at(Checker.place(text, context.getOffset())).stream()
            .flatMap(
                fix ->
                    Editors.region(text, fix.edit().span()).stream()
                        .map(
                            region ->
                                new CompletionProposal(
                                    fix.edit().text(),
                                    region.getOffset(),
                                    region.getLength(),
                                    fix.edit().text().length(),
                                    null,
                                    fix.title(),
                                    null,
                                    null)))
            .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
