package org.tiepoint.tests.validation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.geodesy.Xyz;

/** The sample project of the program ADJUST. */
final class BluebookCases {
  private static final Pattern STATION = Pattern.compile("0 +\\d+ +(\\d+) .* \\d+\\.\\d{5}W .*");
  private static final Pattern POSITION =
      Pattern.compile(" +X = +(\\S+) +Y = +(\\S+) +Z = +(\\S+) *");

  private BluebookCases() {}

  static List<PeerCase> of(Path folder) {
    return Stream.of("hf", "hc", "vf", "vc")
        .map(
            step -> {
              List<String> lines = DynAdjustCases.lines(folder.resolve("adj" + step + ".out"));
              return PeerCase.of(
                      "afile" + step,
                      Stream.of(last(lines, "^ BLUE BOOK FILE +="), "gfile", "afile" + step)
                          .map(folder::resolve)
                          .toList(),
                      () -> read(lines))
                  .within(new Comparison.Tolerance(0.002, 2e-4, 0), "");
            })
        .toList();
  }

  private static String last(List<String> lines, String label) {
    Pattern pattern = Pattern.compile(label + " *(\\S+)");
    return lines.stream()
        .map(pattern::matcher)
        .filter(Matcher::find)
        .reduce((first, second) -> second)
        .orElseThrow()
        .group(1);
  }

  private static Expected read(List<String> lines) {
    Map<String, Expected.Place> points = new LinkedHashMap<>();
    String name = "";
    for (String line : lines) {
      Matcher station = STATION.matcher(line);
      Matcher position = POSITION.matcher(line);
      if (station.matches()) {
        name = String.format(Locale.ROOT, "%04d", Integer.parseInt(station.group(1)));
      } else if (position.matches()) {
        points.put(
            name,
            new Expected.Place(
                Xyz.of(
                    IntStream.rangeClosed(1, 3)
                        .mapToDouble(i -> Double.parseDouble(position.group(i)))
                        .toArray()),
                Xyz.ZERO.times(Double.NaN)));
      }
    }
    return new Expected(
        Integer.parseInt(last(lines, "DF=")), Double.parseDouble(last(lines, "VTPV=")), points);
  }
}
