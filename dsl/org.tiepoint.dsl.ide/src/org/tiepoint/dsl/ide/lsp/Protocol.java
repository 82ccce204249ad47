package org.tiepoint.dsl.ide.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.tiepoint.dsl.ide.Completion;
import org.tiepoint.dsl.ide.Edit;
import org.tiepoint.dsl.ide.Highlighting;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.dsl.ide.Script;
import org.tiepoint.dsl.ide.Span;

/** Between the services' places and those of the Language Server Protocol. */
final class Protocol {
  private Protocol() {}

  static Path file(String uri) {
    return Span.real(Path.of(URI.create(uri)));
  }

  static Span span(TextDocumentIdentifier document, Position at) {
    return new Span(file(document.getUri()), at.getLine(), at.getCharacter(), at.getCharacter());
  }

  static Span span(TextDocumentPositionParams at) {
    return span(at.getTextDocument(), at.getPosition());
  }

  static Range range(Span span) {
    return new Range(
        new Position(span.line(), span.start()), new Position(span.line(), span.end()));
  }

  static TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.text());
  }

  static DocumentSymbol symbol(Script.Symbol symbol) {
    Range name = range(symbol.span());
    return new DocumentSymbol(
        symbol.name(),
        "point".equals(symbol.kind()) ? SymbolKind.Variable : SymbolKind.Namespace,
        new Range(name.getStart(), new Position(symbol.lastLine() + 1, 0)),
        name,
        "",
        symbol.children().stream().map(Protocol::symbol).toList());
  }

  static CompletionItem item(Completion.Proposal proposal, boolean snippets) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setDetail(proposal.help());
    String text = proposal.text();
    if (proposal.template()) {
      AtomicInteger field = new AtomicInteger();
      text =
          snippets
              ? Pattern.compile("\\$\\{(\\w*)}")
                  .matcher(text)
                  .replaceAll(
                      match ->
                          match.group(1).isEmpty()
                              ? "\\$0"
                              : "\\${" + field.incrementAndGet() + ":$1}")
              : proposal.label();
      item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    }
    item.setTextEdit(
        org.eclipse.lsp4j.jsonrpc.messages.Either.forLeft(
            new TextEdit(range(proposal.replaced()), text)));
    return item;
  }

  static SemanticTokens tokens(Script script, Language language) {
    List<Integer> data = new ArrayList<>();
    int lastLine = 0;
    for (int line = 0; line < script.lines().size(); line++) {
      int lastStart = 0;
      for (Highlighting.Stretch each : Highlighting.of(script.lines().get(line), language)) {
        data.addAll(
            List.of(
                line - lastLine,
                each.start() - lastStart,
                each.end() - each.start(),
                each.style().ordinal(),
                0));
        lastLine = line;
        lastStart = each.start();
      }
    }
    return new SemanticTokens(data);
  }
}
