package org.tiepoint.formats.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The other names by which people head a column. Case, spaces and punctuation do not count. */
final class Headings {
  private static final Map<String, String> MEANINGS = new HashMap<>();

  static {
    Stream.of(
            "id name point station pt stn mark site pointid pointname pointno pointnumber ptid stationid stationname",
            "from fromid frompoint fromstation",
            "to toid topoint tostation target",
            "at atpoint atstation",
            "easting east eastings",
            "northing north northings",
            "lat latitude",
            "lon long longitude lng",
            "h height ellipsoidalheight ellipsoidheight ellheight",
            "H orthometricheight orthoheight elevation elev",
            "sigma stdev stddev sd standarddeviation",
            "description desc remark remarks")
        .map(line -> List.of(line.split(" ")))
        .forEach(names -> names.stream().skip(1).forEach(name -> MEANINGS.put(name, names.get(0))));
  }

  private Headings() {}

  /** Whether a heading stands for the column of this name. Only h and H differ by case. */
  static boolean means(String heading, String name) {
    String bare = heading.replaceAll("[\\s_.-]", "");
    String meant = MEANINGS.getOrDefault(bare.toLowerCase(Locale.ROOT), bare);
    return "h".equalsIgnoreCase(name)
        ? name.equals(meant)
        : name.equalsIgnoreCase(meant) || name.replace("_", "").equalsIgnoreCase(bare);
  }

  /** Whether these cells are a header: one of several names the points. */
  static boolean isHeader(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isBlank()).count() > 1
        && cells.stream()
            .anyMatch(cell -> Stream.of("id", "from", "at").anyMatch(name -> means(cell, name)));
  }
}
