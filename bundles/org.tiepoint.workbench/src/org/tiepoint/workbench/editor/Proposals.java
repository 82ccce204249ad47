package org.tiepoint.workbench.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.GlobalTemplateVariables;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.tiepoint.dsl.ide.Completion;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Ui;

/** Completion. The Generic Editor calls it off the UI thread. */
public final class Proposals implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument text = viewer.getDocument();
    return new Completion(Desk.get().language())
        .at(Checker.place(text, offset)).stream()
            .map(each -> proposal(each, text, offset))
            .toArray(ICompletionProposal[]::new);
  }

  /** Plain texts are templates too, because those stay valid while the user types on. */
  private static ICompletionProposal proposal(
      Completion.Proposal choice, IDocument text, int offset) {
    int length = choice.replaced().end() - choice.replaced().start();
    TemplateContextType type = new TemplateContextType();
    type.addResolver(new GlobalTemplateVariables.Cursor());
    String pattern =
        choice.template()
            ? choice
                .text()
                .replace("${}", "${cursor}")
                .replace(
                    "\n",
                    TextUtilities.getDefaultLineDelimiter(text)
                        + " ".repeat(choice.replaced().start()))
            : choice.text().replace("$", "$$");
    return new TemplateProposal(
        new Template(choice.label(), choice.help(), "", pattern, true),
        new DocumentTemplateContext(type, text, offset - length, length),
        new Region(offset - length, length),
        null) {
      @Override
      public String getDisplayString() {
        return choice.label();
      }

      @Override
      public String getAdditionalProposalInfo() {
        return choice.help().isEmpty() ? null : Ui.wrapped(choice.help(), 50);
      }
    };
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
