package org.tiepoint.formats.ngs;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.tiepoint.api.Value;
import org.tiepoint.api.io.Elements;
import org.tiepoint.api.io.FixedLine;
import org.tiepoint.api.io.ImportContext;
import org.tiepoint.api.io.Importer;
import org.tiepoint.api.io.Input;
import org.tiepoint.api.io.LineReader;
import org.tiepoint.geodesy.Quantity;
import org.tiepoint.model.CoordinateForm;
import org.tiepoint.model.Network;
import org.tiepoint.model.Point;

/** Reads the stations of a B-file. */
public final class StationFile implements Importer {
  /**
   * Records that describe the project, its equipment and its earlier results, and hold no
   * observation.
   */
  private static final Pattern DESCRIPTIVE =
      Pattern.compile("1[0-3]|2[5-9]|7[0-2]|9[0-4]|[A-Z][A-Z0-9]");

  @Override
  public Match recognise(Input input) {
    return input.head().matches("(?s)[\\d ]{6}\\*\\w\\w\\*.*") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public void read(Input input, ImportContext context) throws IOException {
    Elements.suggest(context.project(), context.network(), input.at(1), "frame", Fields.FRAME);
    Map<String, Point> points = new HashMap<>();
    try (LineReader lines = new LineReader(input, "")) {
      lines.forEach(
          line -> {
            String code = line.at(7) == '*' && line.at(10) == '*' ? line.text(8, 9) : "";
            if ("80".equals(code)) {
              Point point = station(line, context.network());
              points.put(point.getName(), point);
            } else if ("86".equals(code)) {
              heights(line, points.get(Fields.station(line, 11)));
            } else if ("13".equals(code) && !line.text(51, 60).startsWith("6378137")) {
              throw line.fault("only projects on GRS80 can be read");
            } else if (!DESCRIPTIVE.matcher(code).matches()) {
              throw line.fault(
                  "the record '"
                      + line.text(7, 10)
                      + "' cannot be read; of a B-file's data, only stations (*80*) and heights (*86*) can");
            }
          },
          line -> false,
          context.diagnostics());
    }
  }

  private static Point station(FixedLine line, Network network) {
    Point point =
        Elements.point(
            network,
            line.source(),
            Fields.station(line, 11),
            CoordinateForm.GEODETIC,
            Fields.angle(line, 45, 56, "NS"),
            Fields.angle(line, 57, 69, "EW"),
            Double.NaN);
    Elements.set(point, "description", Value.quote(line.text(15, 44)));
    return point;
  }

  private static void heights(FixedLine line, Point point) {
    if (point == null) {
      throw line.fault("these heights need their station's *80* record before them");
    }
    double geoid = Fields.implied(line, 36, 42, 3, "the geoid height");
    double ellipsoidal = Fields.implied(line, 46, 52, 3, "the ellipsoidal height");
    point.setOrthometric(Double.isNaN(ellipsoidal));
    point.getCoordinates()[2] =
        point.isOrthometric()
            ? Fields.implied(line, 17, 23, 3, "the orthometric height")
            : ellipsoidal;
    if (!Double.isNaN(geoid)) {
      Elements.set(point, "geoidHeight", geoid, Quantity.LENGTH);
    }
  }
}
