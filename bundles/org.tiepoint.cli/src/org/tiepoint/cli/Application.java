package org.tiepoint.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.tiepoint.runtime.Installation;

/** The command line as the application of the Equinox product. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] args = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return Program.runAsProcess(Installation::extensions, args);
  }

  @Override
  public void stop() {
    // A run ends by itself, or with the process.
  }
}
