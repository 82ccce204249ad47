package org.tiepoint.workbench.views;

import java.util.Arrays;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.tiepoint.report.view.Pen;

/** Draws a map with SWT. */
record Screen(GC graphics) implements Pen {
  private static final double FAR = 30_000;

  static Color colour(Ink ink) {
    return new Color(ink.rgb() >> 16, ink.rgb() >> 8 & 0xff, ink.rgb() & 0xff);
  }

  @Override
  public void line(Ink ink, int width, double... corners) {
    graphics.setForeground(colour(ink));
    graphics.setLineWidth(width);
    graphics.drawPolyline(pixels(corners));
  }

  @Override
  public void fill(Ink ink, double... corners) {
    graphics.setBackground(colour(ink));
    graphics.fillPolygon(pixels(corners));
  }

  @Override
  public void text(Ink ink, double x, double y, String text) {
    graphics.setForeground(colour(ink));
    graphics.drawString(text, (int) x, (int) y, true);
  }

  private static int[] pixels(double... corners) {
    return Arrays.stream(corners)
        .mapToInt(value -> (int) Math.rint(Math.max(-FAR, Math.min(FAR, value))))
        .toArray();
  }
}
