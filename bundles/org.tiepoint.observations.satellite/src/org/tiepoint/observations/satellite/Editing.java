package org.tiepoint.observations.satellite;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Words;
import org.tiepoint.api.equations.Parameters;
import org.tiepoint.api.result.Table;
import org.tiepoint.geodesy.Unit;

/** The account of the sightings that are left out. */
final class Editing {
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("event", ""),
          new Table.Column("image", ""),
          new Table.Column("station", ""),
          new Table.Column("reason", ""),
          new Table.Column("miss", "arcsec"),
          new Table.Column("source", ""));

  private final Map<Reason, List<Entry>> entries = new EnumMap<>(Reason.class);

  /** Why a sighting is left out, with the end of its warning. */
  enum Reason {
    MISSES(
        "the ray misses the satellite by more than rayTolerance; check its angles (hour angles grow to the west) and the stations' start coordinates, or raise rayTolerance"),
    PARALLEL("the rays are nearly parallel, or the ranges do not fix the satellite"),
    ALONE("too little else saw the image; it takes two rays, a ray and two ranges, or four ranges"),
    THINNED("");

    private final String cause;

    Reason(String cause) {
      this.cause = cause;
    }
  }

  private record Entry(Sighting sighting, double miss) {}

  void leaveOut(Sighting sighting, Reason reason, double miss) {
    entries.computeIfAbsent(reason, key -> new ArrayList<>()).add(new Entry(sighting, miss));
  }

  /** Lists them all, and warns once for each reason but the thinning that the user asked for. */
  void report(Parameters parameters, String prefix) {
    List<List<Object>> rows = new ArrayList<>();
    entries.forEach(
        (reason, list) -> {
          list.forEach(entry -> rows.add(row(reason, entry)));
          if (reason != Reason.THINNED) {
            warn(parameters.diagnostics(), reason, list);
          }
        });
    if (!rows.isEmpty()) {
      parameters.report(
          solution ->
              new Table(prefix + "leftOut", "Satellite observations left out", COLUMNS, rows));
    }
  }

  private static void warn(Diagnostics diagnostics, Reason reason, List<Entry> list) {
    Sighting first = list.get(0).sighting();
    List<String> stations =
        list.stream().map(entry -> entry.sighting().station().name()).distinct().toList();
    diagnostics.warning(
        first.observation().source(),
        "left out %s of %s, beginning with image %d of event %s: %s"
            .formatted(
                Words.count(list.size(), "observation"),
                Words.named("station", stations),
                first.image(),
                first.event(),
                reason.cause));
  }

  private static List<Object> row(Reason reason, Entry entry) {
    Sighting sighting = entry.sighting();
    return List.of(
        sighting.event(),
        sighting.image(),
        sighting.station().name(),
        reason.name().toLowerCase(Locale.ROOT),
        Unit.of("arcsec").fromSi(entry.miss()),
        sighting.observation().source().toString());
  }
}
