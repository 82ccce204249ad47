package org.tiepoint.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.xtext.ide.server.Document;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Progress;
import org.tiepoint.dsl.ide.Completion;
import org.tiepoint.dsl.ide.Edit;
import org.tiepoint.dsl.ide.Formatting;
import org.tiepoint.dsl.ide.Hovers;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.dsl.ide.Navigation;
import org.tiepoint.dsl.ide.QuickFixes;
import org.tiepoint.dsl.ide.Script;
import org.tiepoint.dsl.ide.Span;

/** The requests about one document. */
final class TextRequests implements TextDocumentService {
  private final Language language;
  private final Map<Path, Document> open = new ConcurrentHashMap<>();
  private Publisher publisher;
  private boolean snippets;

  TextRequests(Language language) {
    this.language = language;
  }

  void connect(Publisher target) {
    publisher = target;
  }

  void allowSnippets() {
    snippets = true;
  }

  /** Computes off the reading thread. A fault of the input becomes the protocol's error. */
  static <T> CompletableFuture<T> answer(Function<Progress, T> work) {
    return CompletableFutures.computeAsync(
        request -> {
          try {
            return work.apply(Language.until(request::isCanceled));
          } catch (InputException e) {
            throw (ResponseErrorException)
                new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null))
                    .initCause(e);
          }
        });
  }

  private void update(Path file, Document document) {
    open.put(file, document);
    language.documents().edit(file, document.getContents());
    publisher.changed(file);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams opened) {
    TextDocumentItem item = opened.getTextDocument();
    update(publisher.register(item.getUri()), new Document(item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams change) {
    Path file = Protocol.file(change.getTextDocument().getUri());
    update(file, open.get(file).applyTextDocumentChanges(change.getContentChanges()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams closed) {
    Path file = Protocol.file(closed.getTextDocument().getUri());
    open.remove(file);
    language.documents().close(file);
    publisher.changed(file);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams saved) {
    publisher.changed(Protocol.file(saved.getTextDocument().getUri()));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams at) {
    return answer(
        progress ->
            Either.forRight(
                new CompletionList(
                    true,
                    new Completion(language)
                        .at(Protocol.span(at)).stream()
                            .map(each -> Protocol.item(each, snippets))
                            .toList())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams at) {
    return answer(
        progress -> {
          String text = new Hovers(language).at(Protocol.span(at));
          return text.isEmpty() ? null : new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text));
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams at) {
    return answer(
        progress ->
            Either.forLeft(locations(new Navigation(language).definitions(Protocol.span(at)))));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams at) {
    return answer(progress -> locations(new Navigation(language).references(Protocol.span(at))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams at) {
    return answer(
        progress ->
            edits(
                new Navigation(language)
                    .rename(
                        Protocol.span(at.getTextDocument(), at.getPosition()), at.getNewName())));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams at) {
    return answer(
        progress ->
            new QuickFixes(language)
                .at(Protocol.span(at.getTextDocument(), at.getRange().getStart())).stream()
                    .map(
                        fix -> {
                          CodeAction action = new CodeAction(fix.title());
                          action.setKind(CodeActionKind.QuickFix);
                          action.setEdit(edits(List.of(fix.edit())));
                          return Either.<Command, CodeAction>forRight(action);
                        })
                    .toList());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams of) {
    return ofScript(
        of.getTextDocument(),
        script ->
            script.outline().stream()
                .map(
                    each ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(Protocol.symbol(each)))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams of) {
    return ofScript(
        of.getTextDocument(),
        script ->
            script.folds().stream()
                .map(fold -> new FoldingRange(fold.first(), fold.last()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams of) {
    return ofScript(
        of.getTextDocument(),
        script -> Formatting.of(script).stream().map(Protocol::edit).toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams of) {
    return ofScript(of.getTextDocument(), script -> Protocol.tokens(script, language));
  }

  private <T> CompletableFuture<T> ofScript(
      TextDocumentIdentifier document, Function<Script, T> work) {
    return answer(
        progress ->
            work.apply(language.documents().script(Protocol.file(document.getUri()), progress)));
  }

  private List<Location> locations(List<Span> spans) {
    return spans.stream()
        .map(span -> new Location(publisher.uri(span.file()), Protocol.range(span)))
        .toList();
  }

  private WorkspaceEdit edits(List<Edit> edits) {
    return new WorkspaceEdit(
        edits.stream()
            .collect(
                Collectors.groupingBy(
                    edit -> publisher.uri(edit.span().file()),
                    Collectors.mapping(Protocol::edit, Collectors.toList()))));
  }
}
