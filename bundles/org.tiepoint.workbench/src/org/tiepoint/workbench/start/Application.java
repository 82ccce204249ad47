package org.tiepoint.workbench.start;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.tiepoint.workbench.Ui;

/** The desktop application. Its arguments are the word {@code workbench}, and files to open. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    List<String> args =
        List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    Display display = PlatformUI.createDisplay();
    try {
      PlatformUI.createAndRunWorkbench(
          display,
          new Advisor(
              args.indexOf("workbench") == 0
                  ? args.stream().skip(1).map(Path::of).toList()
                  : List.of()));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    Ui.later(() -> PlatformUI.getWorkbench().close());
  }
}
