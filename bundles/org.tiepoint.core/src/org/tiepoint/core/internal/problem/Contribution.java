package org.tiepoint.core.internal.problem;

import java.util.List;
import org.tiepoint.api.Source;
import org.tiepoint.api.declaration.Declaration;
import org.tiepoint.api.equations.Equations;
import org.tiepoint.api.equations.Real;
import org.tiepoint.api.equations.State;
import org.tiepoint.core.internal.binding.ExtensionCalls;

/** Equations, with the extension and the statement that they come from. */
record Contribution(Equations equations, Declaration author, Source source) {
  boolean isCondition() {
    return equations.form() == Equations.Form.CONDITION;
  }

  List<Real> evaluate(State state, List<Real> adjusted) {
    return ExtensionCalls.guarded(
        author, source, () -> List.copyOf(equations.evaluate(state, adjusted)));
  }
}
