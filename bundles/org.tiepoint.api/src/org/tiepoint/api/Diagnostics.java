package org.tiepoint.api;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects messages, so that the user sees all the faults of a run. Repeats are kept once. */
public final class Diagnostics {
  private final Set<Diagnostic> messages = Collections.synchronizedSet(new LinkedHashSet<>());

  public void error(Source source, String message) {
    add(new Diagnostic(Diagnostic.Severity.ERROR, source, message));
  }

  public void warning(Source source, String message) {
    add(new Diagnostic(Diagnostic.Severity.WARNING, source, message));
  }

  public void add(Diagnostic message) {
    messages.add(message);
  }

  /** Runs a step and keeps its {@link InputException}, if any. Returns whether there was none. */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (InputException e) {
      e.errors().forEach(this::add);
      return false;
    }
  }

  /** The messages in the order of their arrival. */
  public List<Diagnostic> all() {
    return List.copyOf(messages);
  }

  public boolean hasErrors() {
    return all().stream().anyMatch(Diagnostic::isError);
  }

  /** Throws an {@link InputException} with all the errors, if there are any. */
  public void failOnErrors() {
    List<Diagnostic> errors = all().stream().filter(Diagnostic::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }
}
