package org.tiepoint.dsl.syntax;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.tiepoint.api.InputException;
import org.tiepoint.dsl.parser.antlr.TieAntlrTokenFileProvider;
import org.tiepoint.dsl.parser.antlr.internal.InternalTieLexer;
import org.tiepoint.dsl.parser.antlr.internal.InternalTieParser;
import org.tiepoint.dsl.services.TieGrammarAccess;
import org.tiepoint.dsl.tie.Statement;
import org.tiepoint.dsl.tie.TiePackage;

/**
 * The generated parser, for one statement. It is wired by hand, since making Xtext's injector takes
 * longer than reading most files.
 */
final class StatementParser extends InternalTieParser {
  private static final TieGrammarAccess GRAMMAR =
      new TieGrammarAccess(new GrammarProvider("org.tiepoint.dsl.Tie", StatementParser::resources));
  // After a fault the parser looks up null, which an immutable map would refuse.
  private static final Map<String, AbstractRule> RULES =
      GrammarUtil.allRules(GRAMMAR.getGrammar()).stream()
          .collect(Collectors.toMap(AbstractRule::getName, rule -> rule));
  private static final AntlrTokenDefProvider TOKENS = tokens();

  static {
    // Xtext logs each step of the parser, and log4j then complains on standard error.
    Logger.getLogger("org.eclipse.xtext.parser").setLevel(Level.OFF);
  }

  private int failedAt = -1;

  private StatementParser(XtextTokenStream stream) {
    super(stream, GRAMMAR);
    setTokenTypeMap(TOKENS.getTokenDefMap());
    setNodeModelBuilder(new NodeModelBuilder());
    setSemanticModelBuilder(new Verbatim());
  }

  /**
   * Parses the text of one statement.
   *
   * @param fault makes the exception from the number of lexemes that could be read
   */
  static Statement parse(String text, IntFunction<InputException> fault) {
    XtextTokenStream stream =
        new XtextTokenStream(new InternalTieLexer(new ANTLRStringStream(text)), TOKENS);
    stream.setInitialHiddenTokens("RULE_SPACE", "RULE_COMMENT");
    StatementParser parser = new StatementParser(stream);
    IParseResult result;
    try {
      result = parser.parse("Statement");
    } catch (RecognitionException e) {
      throw (InputException) fault.apply(parser.lexemesBefore(e)).initCause(e);
    }
    if (parser.failedAt >= 0) {
      throw fault.apply(parser.failedAt);
    }
    return (Statement) result.getRootASTElement();
  }

  @Override
  protected Map<String, AbstractRule> createAllRules(Grammar grammar) {
    return RULES;
  }

  @Override
  public void reportError(RecognitionException e) {
    if (failedAt < 0) {
      failedAt = lexemesBefore(e);
    }
  }

  /** Recovery is at the next line, so the rest of this one is passed over. */
  @Override
  public void recover(IntStream stream, RecognitionException e) {
    reportError(e);
    consumeUntil(stream, EOF);
  }

  private int lexemesBefore(RecognitionException e) {
    int count = 0;
    for (int i = 0; i < Math.min(e.index, input.size()); i++) {
      int type = input.get(i).getType();
      count += type == RULE_SPACE || type == RULE_NEWLINE ? 0 : 1;
    }
    return count;
  }

  private static XtextResourceSet resources() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(TiePackage.eNS_URI, TiePackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return resources;
  }

  private static AntlrTokenDefProvider tokens() {
    AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new TieAntlrTokenFileProvider());
    return tokens;
  }

  /** Builds the syntax tree from texts as they were written. */
  private static final class Verbatim implements IAstFactory {
    @Override
    public EObject create(EClassifier type) {
      return EcoreUtil.create((EClass) type);
    }

    @Override
    public void set(EObject owner, String feature, Object value, String rule, INode node) {
      owner.eSet(owner.eClass().getEStructuralFeature(feature), written(value));
    }

    @Override
    @SuppressWarnings("unchecked")
    public void add(EObject owner, String feature, Object value, String rule, INode node) {
      if (value != null) {
        ((InternalEList<Object>) owner.eGet(owner.eClass().getEStructuralFeature(feature)))
            .addUnique(written(value));
      }
    }

    private static Object written(Object value) {
      if (value instanceof AntlrDatatypeRuleToken token) {
        return token.getText();
      }
      return value instanceof Token token ? token.getText() : value;
    }
  }
}
