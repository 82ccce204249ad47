package org.tiepoint.workbench.views;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.tiepoint.report.view.Drawing;
import org.tiepoint.report.view.Pen;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Ui;

/** The verdict, and under it the map with its switches. */
public final class MapView extends ViewPart {
  private MapCanvas canvas;
  private Optional<Desk.Shown> current = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    Label status = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(4, 2)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    Composite switches = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).applyTo(switches);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(switches);
    canvas = new MapCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    for (Drawing.Layer layer : Drawing.Layer.values()) {
      Button box = new Button(switches, SWT.CHECK);
      box.setText(layer.name().charAt(0) + layer.name().substring(1).toLowerCase(Locale.ROOT));
      box.setSelection(Drawing.USUAL.contains(layer));
      box.addListener(SWT.Selection, event -> canvas.toggle(layer));
    }
    Button whole = new Button(switches, SWT.PUSH);
    whole.setText("Fit");
    whole.addListener(SWT.Selection, event -> canvas.fit());
    Desk.get().watch(parent, () -> refresh(status), canvas::select);
  }

  private void refresh(Label status) {
    Desk desk = Desk.get();
    status.setText(Ui.literal(desk.status()));
    status.setForeground(
        desk.isStale() || desk.status().matches("(?s).*(FAILED|failed|Not adjusted).*")
            ? Screen.colour(Pen.Ink.FAILED)
            : null);
    status.getParent().layout();
    if (!desk.shown().equals(current)) {
      Desk.Shown next = desk.shown().orElseThrow();
      canvas.show(
          next.chart(),
          current.filter(last -> last.run().root().equals(next.run().root())).isPresent());
      current = Optional.of(next);
    }
  }

  public MapCanvas map() {
    return canvas;
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }
}
