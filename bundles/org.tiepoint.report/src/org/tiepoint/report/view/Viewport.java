package org.tiepoint.report.view;

import org.tiepoint.geodesy.Xyz;

/**
 * The part of a chart that is seen.
 *
 * @param east of the centre
 * @param north of the centre
 * @param scale pixels for a metre
 */
public record Viewport(double east, double north, double scale, int width, int height) {
  /** The pixel of a place, from the top left. */
  public Xyz pixel(Xyz place) {
    return new Xyz(
        width / 2.0 + (place.x() - east) * scale, height / 2.0 - (place.y() - north) * scale, 0);
  }

  Xyz place(double x, double y) {
    return new Xyz(east + (x - width / 2.0) / scale, north - (y - height / 2.0) / scale, 0);
  }

  /** Whether a pixel is seen. */
  public boolean shows(Xyz pixel) {
    return pixel.x() >= 0 && pixel.x() <= width && pixel.y() >= 0 && pixel.y() <= height;
  }

  /** After the chart was dragged by so many pixels. */
  public Viewport dragged(double x, double y) {
    return new Viewport(east - x / scale, north + y / scale, scale, width, height);
  }

  /** Enlarged about a pixel. */
  public Viewport zoomed(double factor, double x, double y) {
    Xyz at = place(x, y);
    return new Viewport(
            at.x(), at.y(), Math.max(1e-6, Math.min(1e5, scale * factor)), width, height)
        .dragged(x - width / 2.0, y - height / 2.0);
  }
}
