package org.tiepoint.workbench.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.tiepoint.api.result.Result;
import org.tiepoint.report.view.Pen;
import org.tiepoint.report.view.Sheet;
import org.tiepoint.report.view.Sheets;
import org.tiepoint.workbench.Desk;
import org.tiepoint.workbench.Ui;
import org.tiepoint.workbench.commands.Commands;

/** The points, the observations, the parameters or the findings, as the view's id says. */
public final class SheetView extends ViewPart {
  private Grid grid;
  private Combo choice;
  private List<Sheet<?>> sheets = List.of();
  private Optional<Desk.Shown> current = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Text filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    filter.setLayoutData(new RowData(200, SWT.DEFAULT));
    filter.addModifyListener(event -> grid.filter(filter.getText()));
    if (is("findings")) {
      choice = new Combo(bar, SWT.READ_ONLY);
      choice.setLayoutData(new RowData(460, SWT.DEFAULT));
      choice.addListener(SWT.Selection, event -> grid.show(sheets.get(choice.getSelectionIndex())));
      button(bar, "Compare Models...", "models");
    } else if (is("observations")) {
      button(bar, "Switch Off", "off");
    }
    Label stale = new Label(bar, SWT.NONE);
    stale.setText("STALE: the input has changed since this result.");
    stale.setForeground(Screen.colour(Pen.Ink.FAILED));
    grid = new Grid(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid.control());
    Desk.get()
        .watch(
            parent,
            () -> {
              stale.setVisible(Desk.get().isStale());
              refresh();
            },
            grid::select);
  }

  private boolean is(String name) {
    return (Ui.ID + name).equals(getSite().getId());
  }

  private static void button(Composite bar, String label, String command) {
    Button button = new Button(bar, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> Commands.run(command));
  }

  private void refresh() {
    Optional<Desk.Shown> next = Desk.get().shown();
    if (!next.equals(current)) {
      current = next;
      Ui.compute(
          "Filling " + getPartName(),
          () -> sheets(next.orElseThrow().run().result()),
          made -> {
            if (next.equals(current) && !grid.control().isDisposed()) {
              sheets = made;
              if (choice != null) {
                choice.setItems(made.stream().map(Sheet::title).toArray(String[]::new));
                choice.select(0);
              }
              grid.show(made.isEmpty() ? new Sheet<>("", List.of(), List.of()) : made.get(0));
            }
          });
    }
  }

  private List<Sheet<?>> sheets(Result result) {
    if (is("findings")) {
      return result.tables().stream()
          .sorted(Comparator.comparing(each -> !"model-comparison".equals(each.id())))
          .<Sheet<?>>map(Sheet::of)
          .toList();
    }
    return List.of(
        is("points")
            ? Sheets.points(result)
            : is("parameters")
                ? Sheets.parameters(result)
                : Sheets.observations(result.observations()));
  }

  public Table table() {
    return grid.control();
  }

  @Override
  public void setFocus() {
    grid.control().setFocus();
  }
}
