package org.tiepoint.formats.dynadjust;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tiepoint.api.Words;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.LineReader;
import org.tiepoint.model.Network;
import org.tiepoint.model.Setting;

/** Reads N, xi and eta for stations that other files declare. */
public final class GeoidImporter implements Importer {
  private static final Pattern ROW = Pattern.compile("(.*?\\S)\\s+(\\S+)\\s+(\\S+)\\s+(\\S+)\\s*");
  private static final List<String> OPTIONS = List.of("geoidHeight", "xi", "eta");

  static boolean hasHeader(String head) {
    return head.startsWith("# DNA geoid") || head.matches("(?s)!#=DNA +\\S+ +GEO\\b.*");
  }

  @Override
  public Match recognise(Input input) {
    if (hasHeader(input.head().stripLeading())) {
      return Match.CERTAIN;
    }
    return input.path().toString().endsWith(".geo") ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    Map<String, List<Setting>> values = new LinkedHashMap<>();
    try (LineReader lines = new LineReader(input, "#*!")) {
      lines.forEach(
          line -> {
            Matcher row = ROW.matcher(line.text());
            if (line.text().length() > 200 || !row.matches()) {
              throw line.fault("expected a station, N in metres, and xi and eta in seconds of arc");
            }
            List<Setting> settings =
                IntStream.range(0, 3)
                    .mapToObj(
                        i ->
                            Elements.setting(
                                line.source(),
                                OPTIONS.get(i),
                                row.group(i + 2) + (i == 0 ? " m" : " arcsec")))
                    .toList();
            if (values.put(row.group(1).strip(), settings) != null) {
              throw line.fault("station " + row.group(1) + " is listed twice");
            }
          },
          line -> false,
          context.diagnostics());
    }
    Network network = context.network();
    context.afterwards(
        () -> {
          network.getPoints().stream()
              .filter(point -> !point.isImplied() && values.containsKey(point.getName()))
              .forEach(point -> point.getSettings().addAll(values.remove(point.getName())));
          if (!values.isEmpty()) {
            context
                .diagnostics()
                .warning(
                    input.at(0),
                    "no file declares "
                        + Words.named("station", values.keySet())
                        + ", whose geoid values are not used");
          }
        });
  }
}
