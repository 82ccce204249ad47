package org.tiepoint.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.Result;
import org.tiepoint.report.view.Verdict;

/** The report: one file that needs no other, and no network. */
public final class HtmlExporter implements ResultExporter {
  @Override
  public void write(Result result, Output output) throws IOException {
    String style = resource("report.css");
    String script = resource("report.js");
    List<List<Object>> inputs = new ArrayList<>();
    for (String name : result.inputs()) {
      MessageDigest digest = sha256();
      try (InputStream in = new DigestInputStream(Files.newInputStream(Path.of(name)), digest)) {
        inputs.add(
            List.of(
                name,
                in.transferTo(OutputStream.nullOutputStream()),
                HexFormat.of().formatHex(digest.digest())));
      }
    }
    String hash =
        Base64.getEncoder()
            .encodeToString(sha256().digest(script.getBytes(StandardCharsets.UTF_8)));
    Markup.write(
        output,
        html -> {
          html.put(
"""
<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
<link rel="icon" href="data:,"><title>%s</title>
""",
              hash, Verdict.title(result));
          html.raw("<style>" + style + "</style></head><body>\n");
          new Report(result, html).write(inputs);
          html.raw("<script>" + script + "</script></body></html>\n");
        });
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlExporter.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
