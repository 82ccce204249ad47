package org.tiepoint.workbench.views;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.tiepoint.geodesy.Xyz;
import org.tiepoint.report.view.Chart;
import org.tiepoint.report.view.Drawing;
import org.tiepoint.report.view.Pen;
import org.tiepoint.report.view.Viewport;
import org.tiepoint.workbench.Desk;

/** The map. While it is dragged or zoomed, the last picture is moved, and drawn anew at rest. */
public final class MapCanvas {
  private static final int REST_MILLIS = 120;
  private final Canvas canvas;
  private final Font font;
  private final Set<Drawing.Layer> layers = EnumSet.copyOf(Drawing.USUAL);
  private final Runnable atRest = this::render;
  private Optional<Chart> chart = Optional.empty();
  private List<Xyz> selected = List.of();
  private Viewport view = new Viewport(0, 0, 1, 1, 1);
  private Viewport pictured = view;
  private Optional<Image> picture = Optional.empty();
  private Point pressed = new Point(0, 0);
  private boolean dragged;
  private boolean fitted = true;

  MapCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Screen.colour(Pen.Ink.PAPER));
    font = FontDescriptor.createFrom(canvas.getFont()).setHeight(8).createFont(canvas.getDisplay());
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> resize());
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          pressed = new Point(event.x, event.y);
          dragged = false;
        });
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(
        SWT.MouseUp,
        event ->
            chart
                .filter(unused -> !dragged)
                .flatMap(each -> each.pick(view, event.x, event.y))
                .ifPresent(Desk.get()::reveal));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> move(view.zoomed(event.count > 0 ? 1.4 : 1 / 1.4, event.x, event.y)));
    canvas.addListener(SWT.KeyDown, event -> key(event.keyCode, event.character));
    canvas.addDisposeListener(
        event -> {
          picture.ifPresent(Image::dispose);
          font.dispose();
        });
  }

  public Canvas control() {
    return canvas;
  }

  /** The part that is seen. */
  public Viewport viewport() {
    return view;
  }

  /** Shows a chart, in the same view as the last one or whole. */
  void show(Chart next, boolean keepView) {
    chart = Optional.of(next).filter(each -> !each.isEmpty());
    selected = List.of();
    fitted |= !keepView;
    resize();
  }

  void fit() {
    fitted = true;
    resize();
  }

  void toggle(Drawing.Layer layer) {
    if (!layers.remove(layer)) {
      layers.add(layer);
    }
    render();
  }

  /** Marks an item, and brings it into view. */
  void select(Object item) {
    selected = chart.map(each -> each.places(item)).orElse(List.of());
    if (!selected.isEmpty() && selected.stream().map(view::pixel).noneMatch(view::shows)) {
      move(
          new Viewport(
              selected.get(0).x(), selected.get(0).y(), view.scale(), view.width(), view.height()));
    }
    canvas.redraw();
  }

  private void drag(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0
        && (dragged || Math.hypot(event.x - pressed.x, event.y - pressed.y) > 3)) {
      dragged = true;
      move(view.dragged(event.x - pressed.x, event.y - pressed.y));
      pressed = new Point(event.x, event.y);
    }
  }

  private void key(int code, char character) {
    switch (code) {
      case SWT.ARROW_LEFT, SWT.ARROW_RIGHT ->
          move(view.dragged(code == SWT.ARROW_LEFT ? 60 : -60, 0));
      case SWT.ARROW_UP, SWT.ARROW_DOWN -> move(view.dragged(0, code == SWT.ARROW_UP ? 60 : -60));
      case SWT.HOME -> fit();
      default -> {
        if (character == '+' || character == '-') {
          move(view.zoomed(character == '+' ? 2 : 0.5, view.width() / 2.0, view.height() / 2.0));
        }
      }
    }
  }

  private void move(Viewport next) {
    view = next;
    fitted = false;
    canvas.redraw();
    canvas.getDisplay().timerExec(REST_MILLIS, atRest);
  }

  private void resize() {
    int width = Math.max(1, canvas.getSize().x);
    int height = Math.max(1, canvas.getSize().y);
    view =
        chart
            .filter(unused -> fitted)
            .map(each -> each.whole(width, height))
            .orElse(new Viewport(view.east(), view.north(), view.scale(), width, height));
    canvas.getDisplay().timerExec(picture.isEmpty() ? 0 : REST_MILLIS, atRest);
  }

  private void render() {
    if (canvas.isDisposed()) {
      return;
    }
    picture.ifPresent(Image::dispose);
    picture =
        chart.map(
            each -> {
              Image image = new Image(canvas.getDisplay(), view.width(), view.height());
              GC graphics = new GC(image);
              graphics.setFont(font);
              graphics.setAntialias(SWT.ON);
              new Drawing(each, view, new Screen(graphics)).draw(layers);
              graphics.dispose();
              return image;
            });
    pictured = view;
    canvas.redraw();
  }

  private void paint(GC graphics) {
    if (picture.isPresent() && chart.isPresent()) {
      double factor = view.scale() / pictured.scale();
      Xyz centre = view.pixel(new Xyz(pictured.east(), pictured.north(), 0));
      int width = (int) Math.rint(pictured.width() * factor);
      int height = (int) Math.rint(pictured.height() * factor);
      if (factor < 20) {
        graphics.drawImage(
            picture.get(),
            0,
            0,
            pictured.width(),
            pictured.height(),
            (int) Math.rint(centre.x() - width / 2.0),
            (int) Math.rint(centre.y() - height / 2.0),
            width,
            height);
      }
      new Drawing(chart.get(), view, new Screen(graphics)).highlight(selected);
    } else if (chart.isEmpty() && Desk.get().shown().isPresent()) {
      graphics.drawString(
          "There is no map, since no point has a horizontal position.", 10, 10, true);
    }
  }
}
