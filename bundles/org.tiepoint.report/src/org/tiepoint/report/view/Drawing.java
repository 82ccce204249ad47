package org.tiepoint.report.view;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiepoint.api.result.ErrorEllipse;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.report.view.Pen.Ink;

/**
 * One picture of a chart. Its cost is bounded by the pixels, not by the network: of what falls into
 * the same few pixels, only one is drawn.
 */
public final class Drawing {
  /** What can be shown or hidden. */
  public enum Layer {
    OBSERVATIONS,
    NAMES,
    ELLIPSES,
    RESIDUALS,
    DISPLACEMENTS
  }

  /** All but the displacements, which mean little where start coordinates are rough. */
  public static final Set<Layer> USUAL =
      Set.of(Layer.OBSERVATIONS, Layer.NAMES, Layer.ELLIPSES, Layer.RESIDUALS);

  /** With fewer square pixels for each point, the map is thinned. */
  private static final int CROWD = 700;

  private static final int TYPICAL_PIXELS = 22;
  private static final int CORNERS = 24;
  private static final int LONGEST_ARROW = 80;
  private final Chart chart;
  private final Viewport view;
  private final Pen pen;

  public Drawing(Chart chart, Viewport view, Pen pen) {
    this.chart = chart;
    this.view = view;
    this.pen = pen;
  }

  /** Draws these layers, and the key to them. */
  public void draw(Set<Layer> layers) {
    Margins margins = new Margins(chart.plane(), view, pen);
    margins.grid();
    List<Chart.Mark> seen =
        chart.marks().stream().filter(mark -> view.shows(view.pixel(mark.at()))).toList();
    boolean crowded = isCrowd(seen.size());
    if (layers.contains(Layer.OBSERVATIONS)) {
      lines(crowded);
    }
    Map<Ink, Double> scales = new EnumMap<>(Ink.class);
    double room =
        Math.min(
            TYPICAL_PIXELS,
            Math.max(
                8,
                0.25
                    * Math.sqrt((double) view.width() * view.height() / Math.max(1, seen.size()))));
    if (layers.contains(Layer.ELLIPSES)) {
      enlargement(seen.stream().mapToDouble(mark -> mark.ellipse().major()), room)
          .ifPresent(
              scale -> {
                thinned(seen, Chart.Mark::at, crowded ? 48 : 1)
                    .forEach(mark -> ellipse(mark, scale));
                scales.put(Ink.ELLIPSE, scale);
              });
    }
    if (layers.contains(Layer.RESIDUALS)) {
      arrows(chart.residuals().stream(), Ink.RESIDUAL, room, scales);
    }
    if (layers.contains(Layer.DISPLACEMENTS)) {
      arrows(
          seen.stream().map(mark -> new Chart.Arrow(mark.at(), mark.shift())),
          Ink.SHIFT,
          room,
          scales);
    }
    thinned(seen, Chart.Mark::at, crowded ? 6 : 1).forEach(mark -> symbol(mark, crowded ? 1 : 2.5));
    if (layers.contains(Layer.NAMES) && !crowded) {
      names(seen);
    }
    margins.key(scales, chart.confidence(), crowded);
  }

  /** Marks a point or an observation, given by {@link Chart#places}. */
  public void highlight(List<Xyz> places) {
    for (int i = 0; i < places.size(); i++) {
      Xyz at = view.pixel(places.get(i));
      if (view.shows(at)) {
        pen.line(Ink.SELECTED, 3, oval(at, new ErrorEllipse(9, 9, 0), 1));
      }
      if (i % 2 == 1) {
        sight(
            places.get(i - 1),
            places.get(i),
            (from, to) -> pen.line(Ink.SELECTED, 4, from.x(), from.y(), to.x(), to.y()));
      }
    }
  }

  private boolean isCrowd(int count) {
    return count > view.width() * view.height() / CROWD;
  }

  private void lines(boolean crowded) {
    Set<Long> drawn = new HashSet<>();
    for (Chart.Line line : chart.lines()) {
      boolean failed = line.ink() == Ink.FAILED;
      int size = crowded && !failed ? 12 : 1;
      sight(
          line.from(),
          line.to(),
          (from, to) -> {
            long one = cell(from, size);
            long other = cell(to, size);
            if ((one != other || failed)
                && drawn.add(
                    (Math.min(one, other) << 32 | Math.max(one, other) << 2)
                        + line.ink().ordinal())) {
              pen.line(
                  line.ink(),
                  failed ? 2 : 1,
                  failed && from.minus(to).norm() < 4
                      ? oval(from, new ErrorEllipse(6, 6, 0), crowded ? 0.3 : 1)
                      : new double[] {from.x(), from.y(), to.x(), to.y()});
            }
          });
    }
  }

  /** A sight that crosses the seam of the earth leaves at one side and enters at the other. */
  private void sight(Xyz from, Xyz to, BiConsumer<Xyz, Xyz> segment) {
    double half = Math.PI * chart.plane().parallel();
    if (Math.abs(to.x() - from.x()) > half) {
      Xyz turn = new Xyz(Math.copySign(2 * half, to.x() - from.x()), 0, 0);
      clip(view.pixel(from), view.pixel(to.minus(turn)), segment);
      clip(view.pixel(from.plus(turn)), view.pixel(to), segment);
    } else {
      clip(view.pixel(from), view.pixel(to), segment);
    }
  }

  private void clip(Xyz from, Xyz to, BiConsumer<Xyz, Xyz> segment) {
    Xyz along = to.minus(from);
    double first = 0;
    double last = 1;
    for (int axis = 0; axis < 2; axis++) {
      double enter = -from.get(axis) / along.get(axis);
      double leave =
          ((axis == 0 ? view.width() : view.height()) - from.get(axis)) / along.get(axis);
      first = Math.max(first, Math.min(enter, leave));
      last = Math.min(last, Math.max(enter, leave));
    }
    if (first <= last) {
      segment.accept(from.plus(along.times(first)), from.plus(along.times(last)));
    }
  }

  private static long cell(Xyz pixel, int size) {
    return (long) (pixel.x() / size) << 14 | (long) (pixel.y() / size);
  }

  private <T> List<T> thinned(List<T> items, Function<T, Xyz> place, int size) {
    Set<Long> taken = new HashSet<>();
    return items.stream()
        .filter(item -> taken.add(cell(view.pixel(place.apply(item)), size)))
        .toList();
  }

  /** Pixels for a metre that give the largest tenth of these sizes so much room. */
  private static OptionalDouble enlargement(DoubleStream sizes, double room) {
    double[] sorted = sizes.filter(size -> size > 1e-7).sorted().toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(room / sorted[(int) (0.9 * sorted.length)]);
  }

  private void ellipse(Chart.Mark mark, double scale) {
    if (mark.ellipse().major() > 0) {
      pen.line(Ink.ELLIPSE, 1, oval(view.pixel(mark.at()), mark.ellipse(), scale));
    }
  }

  private static double[] oval(Xyz centre, ErrorEllipse shape, double scale) {
    double[] corners = new double[2 * CORNERS + 2];
    for (int i = 0; i <= CORNERS; i++) {
      double along = scale * shape.major() * Math.cos(2 * Math.PI * i / CORNERS);
      double across = scale * shape.minor() * Math.sin(2 * Math.PI * i / CORNERS);
      corners[2 * i] =
          centre.x() + along * Math.sin(shape.azimuth()) + across * Math.cos(shape.azimuth());
      corners[2 * i + 1] =
          centre.y() - along * Math.cos(shape.azimuth()) + across * Math.sin(shape.azimuth());
    }
    return corners;
  }

  private void arrows(Stream<Chart.Arrow> all, Ink ink, double room, Map<Ink, Double> scales) {
    List<Chart.Arrow> seen = all.filter(arrow -> view.shows(view.pixel(arrow.at()))).toList();
    enlargement(seen.stream().mapToDouble(arrow -> arrow.size().norm()), room)
        .ifPresent(
            scale -> {
              scales.put(ink, scale);
              for (Chart.Arrow arrow :
                  isCrowd(seen.size() / 3) ? thinned(seen, Chart.Arrow::at, 48) : seen) {
                Xyz size = new Xyz(arrow.size().x(), -arrow.size().y(), 0).times(scale);
                Xyz back = size.times(-4 / size.norm());
                Xyz from = view.pixel(arrow.at());
                if (size.norm() > LONGEST_ARROW) {
                  // Cut short, it has no head.
                  Xyz end = from.plus(size.times(LONGEST_ARROW / size.norm()));
                  pen.line(ink, 1, from.x(), from.y(), end.x(), end.y());
                } else if (size.norm() > 2) {
                  clip(
                      from,
                      from.plus(size),
                      (start, tip) ->
                          pen.line(
                              ink,
                              1,
                              start.x(),
                              start.y(),
                              tip.x(),
                              tip.y(),
                              tip.x() + back.x() + back.y() / 2,
                              tip.y() + back.y() - back.x() / 2,
                              tip.x(),
                              tip.y(),
                              tip.x() + back.x() - back.y() / 2,
                              tip.y() + back.y() + back.x() / 2));
                }
              }
            });
  }

  private void symbol(Chart.Mark mark, double radius) {
    double x = view.pixel(mark.at()).x();
    double y = view.pixel(mark.at()).y();
    if (mark.point().fixed().isEmpty()) {
      pen.fill(
          Ink.TEXT,
          x - radius,
          y - radius,
          x + radius,
          y - radius,
          x + radius,
          y + radius,
          x - radius,
          y + radius);
    } else {
      pen.fill(Ink.TEXT, x, y - 7, x + 6, y + 4, x - 6, y + 4);
    }
  }

  /** Leaves out a name that would cover another. */
  private void names(List<Chart.Mark> seen) {
    Set<Long> taken = new HashSet<>();
    for (Chart.Mark mark : seen) {
      Xyz at = view.pixel(mark.at());
      List<Long> cells =
          IntStream.range(0, 2 * (mark.point().id().length() + 2))
              .mapToObj(i -> cell(at.plus(new Xyz(7 * (i >> 1), 7 * (i & 1), 0)), 7))
              .toList();
      if (Collections.disjoint(taken, cells)) {
        taken.addAll(cells);
        pen.text(Ink.TEXT, at.x() + 6, at.y() - 16, mark.point().id());
      }
    }
  }
}
