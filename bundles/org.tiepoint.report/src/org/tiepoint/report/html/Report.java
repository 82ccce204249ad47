package org.tiepoint.report.html;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tiepoint.api.Covariance;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Space;
import org.tiepoint.api.result.ObservationResult;
import org.tiepoint.api.result.ParameterResult;
import org.tiepoint.api.result.PointResult;
import org.tiepoint.api.result.Result;
import org.tiepoint.api.result.Statistics;
import org.tiepoint.api.result.Table;
import org.tiepoint.report.view.Chart;
import org.tiepoint.report.view.Figures;
import org.tiepoint.report.view.Sheet;
import org.tiepoint.report.view.Sheets;
import org.tiepoint.report.view.Verdict;

/** The sections of the report. Each is bounded, and says what it leaves out. */
record Report(Result result, Markup html) {
  private static final int MOST_ROWS = 3000;
  private static final int MOST_NOTES = 25;
  private static final int MOST_CORRELATED = 20;

  /** Each input is a name, a size and a checksum. */
  void write(List<List<Object>> inputs) {
    html.put(
        "<h1>%s</h1><p class=\"note\">Least-squares adjustment by Tiepoint</p>\n",
        Verdict.title(result));
    verdict();
    table("Inputs", List.of("file", "bytes", "SHA-256"), inputs);
    Map<String, String> settings = new LinkedHashMap<>(result.settings());
    settings.put("solver", result.solver());
    settings.putIfAbsent("confidence", String.valueOf(result.statistics().levels().confidence()));
    settings.putIfAbsent(
        "significance", String.valueOf(result.statistics().levels().significance()));
    table("Settings", List.of("option", "value"), pairs(settings));
    table(
        "Datum",
        List.of("network", "coordinates", "held by"),
        result.networks().stream()
            .map(
                each ->
                    List.<Object>of(
                        each.name(),
                        each.space() instanceof Space.Geocentric earth
                            ? "on " + earth.ellipsoid().name()
                            : "local",
                        each.datum()))
            .toList());
    Map<String, String> conventions = new LinkedHashMap<>(result.conventions());
    conventions.putIfAbsent("residuals", "adjusted minus observed");
    conventions.putIfAbsent("sigmas", "a priori: not scaled by the variance factor");
    conventions.put(
        "ellipses",
        "at a confidence of "
            + Figures.percent(result.statistics().levels().confidence())
            + "; azimuths from north through east");
    table("Conventions", List.of("subject", "convention"), pairs(conventions));
    pictures();
    sheet(Sheets.parameters(result));
    correlations();
    result.tables().forEach(each -> sheet(Sheet.of(each)));
    Sheet<PointResult> points = Sheets.points(result);
    sheet(
        points.with(
            worst(
                points.rows(),
                point ->
                    point.localCovariance().sigma(0)
                        + point.localCovariance().sigma(1)
                        + point.localCovariance().sigma(2),
                MOST_ROWS)));
    leftOut(result.points().size() - MOST_ROWS, "points with smaller sigmas");
    List<ObservationResult> all = result.observations();
    int most =
        all.stream().mapToInt(each -> each.components().size()).sum() <= MOST_ROWS
            ? MOST_ROWS
            : MOST_ROWS / 3;
    sheet(Sheets.observations(worst(all, each -> each.used() ? Verdict.strain(each) : 1, most)));
    leftOut(all.size() - most, "observations with smaller test values");
  }

  private static <T> List<T> worst(List<T> items, ToDoubleFunction<T> badness, int most) {
    return items.size() <= most
        ? items
        : items.stream()
            .sorted(Comparator.comparingDouble(badness).reversed())
            .limit(most)
            .toList();
  }

  private void verdict() {
    Statistics statistics = result.statistics();
    Optional<String> failures = Verdict.failures(result);
    boolean sound =
        failures.isEmpty()
            && statistics.globalTest().filter(Statistics.GlobalTest::passed).isPresent();
    html.put(
        "<p id=\"verdict\" class=\"%s\">%s %s</p>\n",
        sound ? "sound" : "doubtful", Verdict.global(statistics), failures.orElse(""));
    List<String> notes = new ArrayList<>();
    List<ObservationResult> failed = Verdict.failed(result);
    failed.stream()
        .limit(MOST_NOTES)
        .forEach(each -> notes.add(brief(each.source() + ": " + Verdict.failure(each))));
    result.warnings().stream().limit(MOST_NOTES).forEach(each -> notes.add(brief(each.toString())));
    long unused = result.observations().stream().filter(each -> !each.used()).count();
    long unchecked =
        result.observations().stream().filter(each -> each.used() && each.test().isEmpty()).count();
    if (unused > 0) {
      notes.add("Not used: " + Words.count(unused, "observation") + ".");
    }
    if (unchecked > 0 && statistics.globalTest().isPresent()) {
      notes.add(
          "Checked by no other: "
              + Words.count(unchecked, "observation")
              + ". A blunder there would pass unseen.");
    }
    if (!notes.isEmpty()) {
      html.raw("<h2>Needs attention</h2><ul>");
      notes.forEach(note -> html.put("<li>%s</li>\n", note));
      html.raw("</ul>");
    }
    leftOut(failed.size() - MOST_NOTES, "failed observations");
    leftOut(result.warnings().size() - MOST_NOTES, "warnings");
    table(
        "Statistics",
        List.of(
            "points",
            "observed values",
            "unknowns",
            "datum defect",
            "degrees of freedom",
            "v'Pv",
            "variance factor",
            "iterations"),
        List.of(
            List.of(
                result.points().size(),
                statistics.observations(),
                statistics.unknowns(),
                statistics.datumDefect(),
                statistics.degreesOfFreedom(),
                statistics.vtpv(),
                statistics.varianceFactor(),
                statistics.iterations())));
  }

  private void pictures() {
    Chart chart = new Chart(result);
    if (!chart.isEmpty()) {
      html.raw("<h2>Map</h2>");
      SvgExporter.draw(chart, html);
      leftOut(chart.leftOut(), "points without a place on this map");
    }
    double[] values =
        result.observations().stream()
            .flatMap(each -> each.components().stream())
            .mapToDouble(ObservationResult.Component::standardized)
            .filter(Double::isFinite)
            .toArray();
    if (values.length > 0) {
      html.raw("<h2>Standardized residuals</h2>");
      Histogram.draw(values, html);
      html.raw(
          "<p class=\"note\">The curve is the normal distribution. The outer bars hold all beyond 4.</p>");
    }
  }

  private void correlations() {
    List<ParameterResult> all =
        result.parameters().stream()
            .filter(each -> each.role() == ParameterResult.Role.ESTIMATED && each.sigma() > 0)
            .toList();
    List<ParameterResult> shown = all.stream().limit(MOST_CORRELATED).toList();
    if (shown.size() > 1) {
      Covariance joint =
          result
              .solution()
              .covariance(
                  shown.stream().map(each -> each.function().apply(result.solution())).toList());
      List<Sheet.Column<Integer>> columns =
          new ArrayList<>(List.of(Sheet.Column.text("name", row -> shown.get(row).name())));
      List<Integer> rows = IntStream.range(0, shown.size()).boxed().toList();
      rows.forEach(
          column ->
              columns.add(
                  Sheet.Column.number(
                      shown.get(column).name(),
                      2,
                      row -> joint.get(row, column) / joint.sigma(row) / joint.sigma(column))));
      sheet(new Sheet<>("Correlations of the parameters", rows, columns));
      if (all.size() > shown.size()) {
        html.put(
            "<p class=\"note\">Left out: %s further parameters.</p>", all.size() - shown.size());
      }
    }
  }

  private static List<List<Object>> pairs(Map<String, String> map) {
    return map.entrySet().stream()
        .map(each -> List.<Object>of(each.getKey(), each.getValue()))
        .toList();
  }

  private void table(String title, List<String> headings, List<List<Object>> rows) {
    sheet(
        Sheet.of(
            new Table(
                "",
                title,
                headings.stream().map(name -> new Table.Column(name, "")).toList(),
                rows)));
  }

  private <T> void sheet(Sheet<T> sheet) {
    if (sheet.rows().isEmpty()) {
      return;
    }
    html.put("<h2>%s</h2><div class=\"scroll\"><table><thead><tr>", sheet.title());
    sheet
        .columns()
        .forEach(
            column ->
                html.put(
                    sheet.numeric(column)
                        ? "<th class=\"n\" tabindex=\"0\">%s"
                        : "<th tabindex=\"0\">%s",
                    column.heading()));
    html.raw("</thead><tbody>\n");
    for (T row : sheet.rows().subList(0, Math.min(MOST_ROWS, sheet.rows().size()))) {
      html.raw(
          row instanceof Sheets.Reading reading && Verdict.failed(reading.observation())
              ? "<tr class=\"failed\">"
              : "<tr>");
      sheet
          .columns()
          .forEach(
              column ->
                  html.put(
                      sheet.numeric(column) ? "<td class=\"n\">%s" : "<td>%s",
                      brief(column.shown(row))));
      html.raw("\n");
    }
    html.raw("</tbody></table></div>\n");
    leftOut(sheet.rows().size() - MOST_ROWS, "rows");
  }

  /** A path without the folder of the first input, which means nothing to a client. */
  private String brief(String text) {
    String first = result.inputs().stream().findFirst().orElse("");
    String folder = first.substring(0, first.lastIndexOf(File.separatorChar) + 1);
    return text.startsWith(folder) && new File(first).isAbsolute()
        ? text.substring(folder.length())
        : text;
  }

  private void leftOut(int count, String what) {
    if (count > 0) {
      html.put(
          "<p class=\"note\">Left out: %s %s. The JSON result has them all.</p>\n", count, what);
    }
  }
}
