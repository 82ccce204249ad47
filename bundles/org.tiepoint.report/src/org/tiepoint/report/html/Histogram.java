package org.tiepoint.report.html;

import java.util.Arrays;
import org.tiepoint.report.view.Pen;

/** The standardized residuals, beside the normal distribution that they should follow. */
final class Histogram {
  private static final int BINS = 18;
  private static final int WIDTH = 32;
  private static final int BASE = 170;

  private Histogram() {}

  static void draw(double[] values, Markup svg) {
    int[] counts = new int[BINS];
    Arrays.stream(values)
        .forEach(value -> counts[(int) Math.max(0, Math.min(BINS - 1, 2 * value + BINS / 2.0))]++);
    double scale =
        (BASE - 20) / Math.max(Arrays.stream(counts).max().orElse(1), 0.2 * values.length);
    svg.put(
        "<svg class=\"histogram\" viewBox=\"0 0 %s 192\" role=\"img\" aria-label=\"Histogram\" font-size=\"11\">",
        BINS * WIDTH);
    Pen pen = new SvgPen(svg);
    double[] curve = new double[2 * BINS * WIDTH / 4];
    for (int i = 0; i < curve.length; i += 2) {
      double z = (2.0 * i / WIDTH - BINS / 2.0) / 2;
      curve[i] = 2 * i;
      curve[i + 1] =
          BASE - scale * values.length * 0.5 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
    for (int bin = 0; bin < BINS; bin++) {
      int x = bin * WIDTH;
      double top = BASE - scale * counts[bin];
      pen.fill(
          bin == 0 || bin == BINS - 1 ? Pen.Ink.FAILED : Pen.Ink.SOUND,
          x + 1,
          BASE,
          x + 1,
          top,
          x + WIDTH - 1,
          top,
          x + WIDTH - 1,
          BASE);
      if (counts[bin] > 0) {
        pen.text(Pen.Ink.NOTE, x + 3, top - 15, String.valueOf(counts[bin]));
      }
      if (bin % 2 == 1) {
        pen.text(Pen.Ink.TEXT, x - 4, BASE + 4, String.valueOf((bin - BINS / 2) / 2));
      }
    }
    pen.line(Pen.Ink.TEXT, 1, curve);
    svg.raw("</svg>\n");
  }
}
