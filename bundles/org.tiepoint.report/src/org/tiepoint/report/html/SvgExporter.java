package org.tiepoint.report.html;

import java.io.IOException;
import org.tiepoint.api.InputException;
import org.tiepoint.api.Source;
import org.tiepoint.api.io.Output;
import org.tiepoint.api.io.ResultExporter;
import org.tiepoint.api.result.Result;
import org.tiepoint.report.view.Chart;
import org.tiepoint.report.view.Drawing;
import org.tiepoint.report.view.Pen;

/** The map as SVG. */
public final class SvgExporter implements ResultExporter {
  private static final int WIDTH = 1000;
  private static final int HEIGHT = 720;

  @Override
  public void write(Result result, Output output) throws IOException {
    Chart chart = new Chart(result);
    if (chart.isEmpty()) {
      throw new InputException(
          new Source(output.file().toString(), 0),
          "there is no map, since no point has a horizontal position");
    }
    Markup.write(output, svg -> draw(chart, svg));
  }

  static void draw(Chart chart, Markup svg) {
    svg.put(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"Map\" font-family=\"sans-serif\" font-size=\"11\">",
        WIDTH, HEIGHT);
    Pen pen = new SvgPen(svg);
    pen.fill(Pen.Ink.PAPER, 0, 0, WIDTH, 0, WIDTH, HEIGHT, 0, HEIGHT);
    new Drawing(chart, chart.whole(WIDTH, HEIGHT), pen).draw(Drawing.USUAL);
    svg.raw("</svg>\n");
  }
}
