package org.tiepoint.dsl.ide.lsp;

import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.core.Tiepoint;
import org.tiepoint.dsl.ide.Highlighting;
import org.tiepoint.dsl.ide.Language;
import org.tiepoint.dsl.ide.Run;
import org.tiepoint.report.view.Verdict;

/** The language server. Its command {@code tiepoint.adjust} takes the URI of a file. */
public final class Server implements LanguageServer, WorkspaceService {
  private final Language language;
  private final TextRequests requests;
  private final CompletableFuture<Object> ended = new CompletableFuture<>();
  private Publisher publisher;

  private Server(Tiepoint tiepoint) {
    language = new Language(tiepoint);
    requests = new TextRequests(language);
  }

  /** Serves until the client says exit, or closes the stream. */
  public static void serve(Tiepoint tiepoint, InputStream in, OutputStream out) {
    Server server = new Server(tiepoint);
    // The launcher's one task is to read the stream, so its end is the server's.
    ThreadPoolExecutor reader =
        new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>()) {
          @Override
          protected void afterExecute(Runnable task, Throwable failure) {
            server.exit();
          }
        };
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, reader, null);
    server.publisher = new Publisher(server.language, launcher.getRemoteProxy());
    server.requests.connect(server.publisher);
    launcher.startListening();
    server.ended.join();
    server.publisher.stop();
    reader.shutdownNow();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams client) {
    Optional.ofNullable(client.getCapabilities())
        .map(ClientCapabilities::getTextDocument)
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .filter(item -> Boolean.TRUE.equals(item.getSnippetSupport()))
        .ifPresent(item -> requests.allowSnippets());
    ServerCapabilities able = new ServerCapabilities();
    able.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    able.setCompletionProvider(new CompletionOptions());
    able.setHoverProvider(true);
    able.setDefinitionProvider(true);
    able.setReferencesProvider(true);
    able.setRenameProvider(true);
    able.setCodeActionProvider(true);
    able.setDocumentSymbolProvider(true);
    able.setFoldingRangeProvider(true);
    able.setDocumentFormattingProvider(true);
    able.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(
                Arrays.stream(Highlighting.Style.values())
                    .map(style -> style.name().toLowerCase(Locale.ROOT))
                    .toList(),
                List.of()),
            true));
    able.setExecuteCommandProvider(new ExecuteCommandOptions(List.of("tiepoint.adjust")));
    return CompletableFuture.completedFuture(
        new InitializeResult(able, new ServerInfo("Tiepoint")));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams command) {
    return TextRequests.answer(
        progress -> {
          if (command.getArguments() == null || command.getArguments().size() != 1) {
            throw new InputException(Source.NONE, "tiepoint.adjust takes the URI of a file");
          }
          Path file = Protocol.file(((JsonElement) command.getArguments().get(0)).getAsString());
          Run run = language.adjust(file, Map.of(), progress);
          publisher.changed(file);
          return Verdict.global(run.result().statistics());
        });
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams change) {
    // There are no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams change) {
    change.getChanges().forEach(event -> publisher.changed(Protocol.file(event.getUri())));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(this);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }
}
