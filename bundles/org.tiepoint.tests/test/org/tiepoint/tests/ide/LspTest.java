package org.tiepoint.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.tests.Product;

/** LSP4J's client talks to {@code tiepoint lsp}. */
@Tag("product")
@Timeout(120)
class LspTest implements LanguageClient {
  private final BlockingQueue<List<Diagnostic>> published = new LinkedBlockingQueue<>();

  @Test
  void diagnosticsCompletionHoverAndResults(@TempDir Path folder) throws Exception {
    Process process =
        Product.command(Product.HOME.resolve("bin/tiepoint"), folder, "lsp")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              this, process.getInputStream(), process.getOutputStream());
      launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      assertTrue(
          server
              .initialize(new InitializeParams())
              .get()
              .getCapabilities()
              .getHoverProvider()
              .getLeft());
      String uri = Files.createFile(folder.resolve("a b.tie")).toUri().toString();
      TextDocumentIdentifier file = new TextDocumentIdentifier(uri);
      server
          .getTextDocumentService()
          .didOpen(
              new DidOpenTextDocumentParams(
                  new TextDocumentItem(
                      uri,
                      "tie",
                      1,
                      "point A z = 1 m\npoint Łódź\nheightDifference A Ł : 2 m sigma = 1 mm\nfix A\n")));
      Diagnostic fault = published.take().get(0);
      assertEquals(new Range(new Position(2, 19), new Position(2, 20)), fault.getRange());
      assertTrue(fault.getMessage().toString().contains("unknown point 'Ł'"));
      CompletionItem item =
          server
              .getTextDocumentService()
              .completion(new CompletionParams(file, new Position(2, 20)))
              .get()
              .getRight()
              .getItems()
              .get(0);
      assertEquals("Łódź", item.getLabel());
      server
          .getTextDocumentService()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, 2),
                  List.of(new TextDocumentContentChangeEvent(fault.getRange(), item.getLabel()))));
      assertEquals(List.of(), published.take());
      adjustAndAsk(server, file);
      server.shutdown().get();
      server.exit();
      assertEquals(0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
  }

  private static void adjustAndAsk(LanguageServer server, TextDocumentIdentifier file) {
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams("tiepoint.adjust", List.of(file.getUri())))
        .join();
    assertTrue(hover(server, file, 2, 3).contains("From org.tiepoint.observations.terrestrial"));
    assertTrue(hover(server, file, 1, 7).contains("z [m] 3.0000"));
    assertEquals(
        2,
        server
            .getTextDocumentService()
            .rename(new RenameParams(file, new Position(1, 7), "B"))
            .join()
            .getChanges()
            .get(file.getUri())
            .size());
    assertEquals(
        List.of(0, 0, 5, 0, 0),
        server
            .getTextDocumentService()
            .semanticTokensFull(new SemanticTokensParams(file))
            .join()
            .getData()
            .subList(0, 5));
  }

  private static String hover(
      LanguageServer server, TextDocumentIdentifier file, int line, int column) {
    return server
        .getTextDocumentService()
        .hover(new HoverParams(file, new Position(line, column)))
        .join()
        .getContents()
        .getRight()
        .getValue();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics.getDiagnostics());
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return new CompletableFuture<>();
  }
}
