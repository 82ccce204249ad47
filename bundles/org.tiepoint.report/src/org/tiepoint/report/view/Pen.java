package org.tiepoint.report.view;

/** Draws a map, in pixels from the top left: on the screen, or as SVG. */
public interface Pen {
  /** The colours of a map; those of observations in order of gravity. */
  enum Ink {
    FAILED(0xd01818),
    DOUBTFUL(0xe69500),
    SOUND(0x7fa6bd),
    UNTESTED(0xc4c4c4),
    GRID(0xe4e8ec),
    TEXT(0x20262c),
    NOTE(0x66707a),
    ELLIPSE(0x14804a),
    RESIDUAL(0xa020b0),
    SHIFT(0x1848d0),
    SELECTED(0x00b8e0),
    PAPER(0xffffff);

    private final int colour;

    Ink(int colour) {
      this.colour = colour;
    }

    /** As 0xRRGGBB. */
    public int rgb() {
      return colour;
    }
  }

  /** A line through the pairs x, y. */
  void line(Ink ink, int width, double... corners);

  /** A filled polygon of the pairs x, y. */
  void fill(Ink ink, double... corners);

  /** A text of about 11 pixels, with its top left corner here. */
  void text(Ink ink, double x, double y, String text);
}
