package org.tiepoint.tests.report;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A page in headless Chromium, driven through the DevTools protocol on a pipe. */
final class Chromium implements AutoCloseable {
  private final Process process;
  private final Scanner replies;
  private final List<JsonObject> events = new ArrayList<>();
  private String target;
  private int requests;

  Chromium(Path page, Path profile) throws IOException {
    process =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --disable-background-networking --host-resolver-rules='MAP * ~NOTFOUND' --remote-debugging-pipe --user-data-dir=\"$0\" 3<&0 4>&1 >/dev/null 2>&1",
                profile.toString())
            .start();
    replies = new Scanner(process.getInputStream(), StandardCharsets.UTF_8).useDelimiter("\0");
    String id =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").getAsString();
    target =
        call("Target.attachToTarget", Map.of("targetId", id, "flatten", true))
            .get("sessionId")
            .getAsString();
    for (String domain : List.of("Network", "Log", "Runtime", "Page")) {
      call(domain + ".enable", Map.of());
    }
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (!"complete file:".equals(evaluate("document.readyState + ' ' + location.protocol"))) {
      Thread.onSpinWait();
    }
  }

  static boolean isInstalled() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "chromium").canExecute());
  }

  String evaluate(String expression) throws IOException {
    return call("Runtime.evaluate", Map.of("expression", "String(" + expression + ")"))
        .getAsJsonObject("result")
        .get("value")
        .getAsString();
  }

  /** The parameters of the events whose name matches. */
  List<JsonObject> events(String method) {
    return events.stream()
        .filter(each -> each.get("method").getAsString().matches(method))
        .map(each -> each.getAsJsonObject("params"))
        .toList();
  }

  private JsonObject call(String method, Map<String, Object> parameters) throws IOException {
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++requests, "method", method, "params", parameters));
    request.put("sessionId", target);
    process
        .getOutputStream()
        .write((new Gson().toJson(request) + "\0").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    while (true) {
      JsonObject reply = JsonParser.parseString(replies.next()).getAsJsonObject();
      if (reply.has("id")) {
        return Objects.requireNonNull(reply.getAsJsonObject("result"), reply::toString);
      }
      events.add(reply);
    }
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    try {
      process.onExit().orTimeout(30, TimeUnit.SECONDS).join();
    } finally {
      process.destroyForcibly();
    }
  }
}
