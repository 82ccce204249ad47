package org.tiepoint.api;

import java.io.Serializable;
import java.util.Locale;

/** A message for the user: the cause, and what to do. */
public record Diagnostic(Severity severity, Source source, String message) implements Serializable {
  /** An error stops the job; a warning does not. */
  public enum Severity {
    WARNING,
    ERROR
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** {@code FILE:LINE: error: message}. */
  @Override
  public String toString() {
    String place = source.file().isEmpty() ? "tiepoint" : source.toString();
    return place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
  }
}
