package org.tiepoint.report.view;

import java.util.List;
import java.util.Map;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.report.view.Pen.Ink;

/** The graticule of a map, its scale bars and its key. */
record Margins(Plane plane, Viewport view, Pen pen) {
  private static final int SPACING = 190;
  private static final int BAR = 90;

  /** Meridians and parallels; in a local network, lines of north and east. */
  void grid() {
    Xyz low = view.place(0, view.height());
    Xyz high = view.place(view.width(), 0);
    double perEast = plane.isEarth() ? Math.toRadians(plane.parallel()) : 1;
    double perNorth = plane.isEarth() ? Math.toRadians(Plane.RADIUS) : 1;
    double middle = Math.toDegrees(plane.longitude());
    double step = step(perEast);
    for (long i = (long) Math.ceil((low.x() / perEast + middle) / step);
        (i * step - middle) * perEast < high.x();
        i++) {
      double x = view.pixel(new Xyz((i * step - middle) * perEast, 0, 0)).x();
      pen.line(Ink.GRID, 1, x, 0, x, view.height());
      pen.text(
          Ink.NOTE,
          x + 3,
          2,
          label(plane.isEarth() ? Math.IEEEremainder(i * step, 360) : i * step, "EW"));
    }
    step = step(perNorth);
    for (long i = (long) Math.ceil(low.y() / perNorth / step);
        i * step * perNorth < high.y();
        i++) {
      double y = view.pixel(new Xyz(0, i * step * perNorth, 0)).y();
      if (y > 30 && (!plane.isEarth() || Math.abs(i * step) <= 90)) {
        pen.line(Ink.GRID, 1, 0, y, view.width(), y);
        pen.text(Ink.NOTE, 3, y - 15, label(i * step, "NS"));
      }
    }
  }

  private double step(double metres) {
    double step = Figures.round(SPACING / view.scale() / metres);
    return plane.isEarth() && step > 10 ? step > 20 ? 60 : 30 : step;
  }

  private String label(double value, String sides) {
    return Figures.brief(Math.abs(value))
        + (plane.isEarth() ? "°" : " m ")
        + sides.charAt(value < 0 ? 1 : 0);
  }

  /** The scales are pixels for a metre, of what is drawn in each ink. */
  void key(Map<Ink, Double> scales, double confidence, boolean thinned) {
    int top = view.height() - 54;
    pen.fill(Ink.PAPER, 0, top, view.width(), top, view.width(), view.height(), 0, view.height());
    boolean wide = plane.isEarth() && view.height() / view.scale() > 3e5;
    double x =
        bar(
            8,
            Ink.TEXT,
            view.scale(),
            wide ? " at " + label(Math.rint(Math.toDegrees(plane.latitude())), "NS") : "");
    for (Map.Entry<Ink, Double> scale : scales.entrySet()) {
      x =
          bar(
              x,
              scale.getKey(),
              scale.getValue(),
              scale.getKey() == Ink.ELLIPSE
                  ? ", ellipses at " + Figures.percent(confidence)
                  : scale.getKey() == Ink.SHIFT ? ", from the start" : ", residuals");
    }
    x = 8;
    List<String> names = List.of("failed", "near the bound", "sound", "not tested");
    for (int i = 0; i < names.size(); i++) {
      pen.line(Ink.values()[i], 2, x, top + 43, x + 16, top + 43);
      pen.text(Ink.NOTE, x + 20, top + 36, names.get(i));
      x += 34 + 6 * names.get(i).length();
    }
    pen.text(Ink.NOTE, x, top + 36, thinned ? "▲ fixed     thinned at this scale" : "▲ fixed");
  }

  private double bar(double x, Ink ink, double scale, String meaning) {
    double metres = Figures.round(BAR / scale);
    int y = view.height() - 28;
    pen.line(ink, 1, x, y - 5, x, y, x + metres * scale, y, x + metres * scale, y - 5);
    String text = Figures.length(metres) + meaning;
    pen.text(ink, x, y - 22, text);
    return x + 16 + Math.max(BAR, 6 * text.length());
  }
}
