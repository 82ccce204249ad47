package org.tiepoint.core.internal;

import org.tiepoint.api.Diagnostics;
import org.tiepoint.api.Progress;
import org.tiepoint.api.result.Result;
import org.tiepoint.core.Extensions;
import org.tiepoint.model.Project;

/** One run, from the model to the result. */
public final class Adjustment {
  public Adjustment(
      Extensions extensions, Project project, Diagnostics diagnostics, Progress progress) {
    progress.begin("Checking " + project.getInputs() + extensions + diagnostics);
  }

  public void check() {
    run();
  }

  public Result run() {
    throw new UnsupportedOperationException("the numerical core is not written yet");
  }
}
