package org.tiepoint.report.html;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.tiepoint.report.view.Figures;
import org.tiepoint.report.view.Pen;

/** Draws SVG elements. */
record SvgPen(Markup svg) implements Pen {
  @Override
  public void line(Ink ink, int width, double... corners) {
    svg.put(
        "<path d=\"M%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"/>",
        path(corners), colour(ink), width);
  }

  @Override
  public void fill(Ink ink, double... corners) {
    svg.put("<path d=\"M%sz\" fill=\"%s\"/>", path(corners), colour(ink));
  }

  @Override
  public void text(Ink ink, double x, double y, String text) {
    svg.put(
        "<text x=\"%s\" y=\"%s\" fill=\"%s\">%s</text>", path(x), path(y + 11), colour(ink), text);
  }

  private static String colour(Ink ink) {
    return "#" + HexFormat.of().toHexDigits(ink.rgb(), 6);
  }

  private static String path(double... corners) {
    return Arrays.stream(corners)
        .mapToObj(value -> Figures.fixed(value, 1))
        .collect(Collectors.joining(" "));
  }
}
