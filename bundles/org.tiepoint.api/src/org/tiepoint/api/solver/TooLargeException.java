package org.tiepoint.api.solver;

/** A solver's refusal of a job that does not fit into memory. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long bytesNeeded;

  /** Refuses a job that would need so much heap. */
  public TooLargeException(long bytesNeeded) {
    super(bytesNeeded + " bytes needed");
    this.bytesNeeded = bytesNeeded;
  }

  /** The heap that the solver would need. */
  public long bytesNeeded() {
    return bytesNeeded;
  }
}
