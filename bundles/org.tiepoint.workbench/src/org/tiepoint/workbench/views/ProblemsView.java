package org.tiepoint.workbench.views;

import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.internal.views.markers.MarkerProblemSeverityAndMessageField;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.tiepoint.workbench.Ui;

/** The platform's Problems view, without groups, and with room for the messages. */
public final class ProblemsView extends MarkerSupportView {
  public ProblemsView() {
    super(Ui.ID + "problems");
  }

  /** The column of the messages. */
  public static final class Message extends MarkerProblemSeverityAndMessageField {
    @Override
    public int getDefaultColumnWidth(Control control) {
      return 3 * super.getDefaultColumnWidth(control);
    }
  }
}
