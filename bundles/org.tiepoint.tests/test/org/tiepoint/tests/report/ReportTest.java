package org.tiepoint.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tiepoint.api.result.Result;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.report.view.Chart;
import org.tiepoint.report.view.Drawing;
import org.tiepoint.report.view.Pen;
import org.tiepoint.tests.Outcome;
import org.tiepoint.tests.Places;
import org.tiepoint.tests.Runs;

/** The report, and the exports for other programs. */
class ReportTest {
  private static final String NAME = "=<img src=//x.invalid>&%s";
  private static final String NETWORK =
"""
title = "</title><script>oops()</script>"
sigma = 2 mm
point A  lat = 50 deg  lon = 10 deg  h = 0 m
point "NAME"
vector A "NAME" : -100 500 20 m
vector A "NAME" : -100 500 20.001 m
vector A "NAME" : -100 500 20.015 m
fix A
"""
          .replace("NAME", NAME);
  @TempDir Path folder;

  private Path export(String text, String format) throws IOException {
    Path out = folder.resolve("out." + format);
    Outcome.of(
            "adjust",
            Files.writeString(folder.resolve("in.tie"), text),
            "--export",
            format + "=" + out)
        .assertStatus(0);
    return out;
  }

  @Test
  @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void chromiumShowsItWithNoErrorAndNoRequest() throws Exception {
    Assumptions.assumeTrue(Chromium.isInstalled(), "Chromium is not installed");
    Path report = export(NETWORK, "html");
    Path profile =
        Files.createDirectories(Places.ROOT.resolve("bundles/org.tiepoint.tests/target/chromium"));
    try (Chromium page = new Chromium(report, profile)) {
      assertEquals("</title><script>oops()</script>", page.evaluate("document.title"));
      assertTrue(
          page.evaluate("document.querySelector('#verdict').textContent").contains("FAILED"));
      assertTrue(
          page.evaluate("document.querySelector('li').textContent")
              .contains("in.tie:7: vector A " + NAME + " fails"));
      assertTrue(
          page.evaluate("document.body.textContent")
              .contains(
                  HexFormat.of()
                      .formatHex(
                          MessageDigest.getInstance("SHA-256")
                              .digest(NETWORK.getBytes(StandardCharsets.UTF_8)))));
      assertEquals(
          "0,2",
          page.evaluate("[document.images.length, document.querySelectorAll('svg').length]"));
      String sort =
          "(h => (h.click(), h.closest('table').tBodies[0].rows[0].cells[h.cellIndex].textContent))([...document.querySelectorAll('th')].find(h => h.textContent == 'residual'))";
      assertEquals(List.of("-9.67", "5.33"), List.of(page.evaluate(sort), page.evaluate(sort)));
      assertEquals(
          List.of(),
          page.events("Log.entryAdded|Runtime.exceptionThrown|Runtime.consoleAPICalled"));
      assertEquals(
          List.of(report.toUri().toString()),
          page.events("Network.requestWillBeSent").stream()
              .map(each -> each.getAsJsonObject("request").get("url").getAsString())
              .filter(url -> !url.startsWith("data:"))
              .toList());
    }
  }

  @Test
  void aLargeReportKeepsTheWorstAndSaysWhatItLeavesOut() throws IOException {
    String text =
        IntStream.range(0, 3500)
            .mapToObj(i -> "heightDifference A B : " + (i == 3400 ? 1.02 : 1) + " m\n")
            .collect(Collectors.joining("", "sigma = 1 mm\npoint A z = 0 m\npoint B\nfix A\n", ""));
    String html = Files.readString(export(text, "html"));
    assertTrue(html.contains("Left out: 2500 observations with smaller test values"));
    assertTrue(html.contains("<td class=\"n\">-19.99"));
  }

  @Test
  void namesStayTextInEveryExport() throws Exception {
    assertTrue(
        Files.readAllLines(export(NETWORK, "csv")).get(2).startsWith("'" + NAME + ",main,50."));
    assertEquals(10, Files.readAllLines(folder.resolve("out.observations.csv")).size());
    assertTrue(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(export(NETWORK, "svg").toFile())
            .getDocumentElement()
            .getTextContent()
            .contains(NAME));
    JsonArray features =
        JsonParser.parseString(Files.readString(export(NETWORK, "geojson")))
            .getAsJsonObject()
            .getAsJsonArray("features");
    assertEquals(5, features.size());
    JsonArray position =
        features.get(0).getAsJsonObject().getAsJsonObject("geometry").getAsJsonArray("coordinates");
    assertArrayEquals(
        new double[] {10, 50},
        new double[] {position.get(0).getAsDouble(), position.get(1).getAsDouble()},
        1e-12);
    assertEquals(
        NAME,
        features.get(1).getAsJsonObject().getAsJsonObject("properties").get("id").getAsString());
  }

  @Test
  void northIsUpAndAnEllipseLiesAlongTheWeakDirection() {
    Result result =
        Runs.adjustText(
            "axes = sw\npoint A x = 0 m y = 0 m z = 0 m\npoint B\nvector A B : -100 -50 0 m  sigma = [1, 5, 1] mm\nfix A");
    Chart chart = new Chart(result);
    Xyz step =
        chart
            .whole(800, 600)
            .pixel(chart.places(result.point("B")).get(0))
            .minus(chart.whole(800, 600).pixel(chart.places(result.point("A")).get(0)));
    assertTrue(step.x() > 0);
    assertEquals(-2, step.y() / step.x(), 1e-9);
    List<double[]> ellipses = new ArrayList<>();
    new Drawing(
            chart,
            chart.whole(800, 600),
            new Pen() {
              @Override
              public void line(Ink ink, int width, double... corners) {
                if (ink == Ink.ELLIPSE) {
                  ellipses.add(corners);
                }
              }

              @Override
              public void fill(Ink ink, double... corners) {}

              @Override
              public void text(Ink ink, double x, double y, String text) {}
            })
        .draw(Drawing.USUAL);
    assertEquals(5, extent(ellipses.get(0), 0) / extent(ellipses.get(0), 1), 1e-6);
  }

  private static double extent(double[] corners, int axis) {
    DoubleSummaryStatistics range =
        IntStream.range(0, corners.length / 2)
            .mapToDouble(i -> corners[2 * i + axis])
            .summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
