package org.tiepoint.api;

import java.util.List;
import java.util.stream.Collectors;

/** The input is wrong or cannot be solved. Any other exception is a defect in the program. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Diagnostic[] faults;

  /** One fault: its cause, and what to do. */
  public InputException(Source source, String message) {
    this(List.of(new Diagnostic(Diagnostic.Severity.ERROR, source, message)));
  }

  /** One fault that showed as another exception. */
  public InputException(Source source, String message, Throwable cause) {
    this(source, message);
    initCause(cause);
  }

  InputException(List<Diagnostic> errors) {
    super(errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    faults = errors.toArray(Diagnostic[]::new);
  }

  public List<Diagnostic> errors() {
    return List.of(faults);
  }
}
