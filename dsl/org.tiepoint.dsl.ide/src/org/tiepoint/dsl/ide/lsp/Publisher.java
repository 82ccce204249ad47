package org.tiepoint.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.tiepoint.api.Diagnostic;
import org.tiepoint.api.Progress;
import org.tiepoint.dsl.ide.Language;

/** Analyses files after they change, and tells the client. A newer change cancels the work. */
final class Publisher {
  private static final int PAUSE_MILLIS = 100;
  private final Language language;
  private final LanguageClient client;
  private final Map<Path, Object> wanted = new ConcurrentHashMap<>();
  private final Map<Path, String> names = new ConcurrentHashMap<>();
  private final Map<Path, Set<Path>> told = new HashMap<>();
  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();

  Publisher(Language language, LanguageClient client) {
    this.language = language;
    this.client = client;
  }

  /** The file of a URI, which is from now on given this URI. */
  Path register(String uri) {
    Path file = Protocol.file(uri);
    names.put(file, uri);
    return file;
  }

  String uri(Path file) {
    return names.getOrDefault(file, file.toUri().toString());
  }

  void changed(Path file) {
    Object ticket = new Object();
    wanted.put(file, ticket);
    worker.schedule(
        () -> publish(file, Language.until(() -> !ticket.equals(wanted.get(file)))),
        PAUSE_MILLIS,
        TimeUnit.MILLISECONDS);
  }

  private void publish(Path file, Progress progress) {
    try {
      progress.checkCancelled();
      Language.Analysis analysis = language.analyse(file, progress);
      Map<Path, List<Diagnostic>> byFile =
          analysis.messages().stream()
              .collect(Collectors.groupingBy(each -> analysis.place(each).file()));
      Set<Path> files = new HashSet<>(told.getOrDefault(analysis.root(), Set.of()));
      files.add(file);
      files.addAll(byFile.keySet());
      told.put(analysis.root(), byFile.keySet());
      for (Path each : files) {
        client.publishDiagnostics(
            new PublishDiagnosticsParams(
                uri(each),
                byFile.getOrDefault(each, List.of()).stream()
                    .map(
                        message ->
                            new org.eclipse.lsp4j.Diagnostic(
                                Protocol.range(
                                    language.underlined(analysis.place(message), message)),
                                message.message(),
                                message.isError()
                                    ? DiagnosticSeverity.Error
                                    : DiagnosticSeverity.Warning,
                                "tiepoint"))
                    .toList()));
      }
    } catch (CancellationException ignored) {
      // A newer text is waiting.
    } catch (RuntimeException e) {
      client.showMessage(
          new MessageParams(MessageType.Error, "Tiepoint could not check " + file + ": " + e));
    }
  }

  void stop() {
    wanted.clear();
    worker.shutdownNow();
  }
}
