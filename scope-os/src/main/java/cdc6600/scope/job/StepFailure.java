package cdc6600.scope.job;

/** Ends a job step. The message goes to the dayfile, and the job goes to an EXIT card. */
public final class StepFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The kinds of failure that EXIT cards and the host tell apart. */
  public enum Kind {
    /** A wrong statement, or a binary with compile errors. Only EXIT(S) resumes. */
    CARD_ERROR,
    ABORT,
    /** An abort that a host file caused. */
    HOST_FAULT,
    /** Passes every EXIT card. */
    FATAL
  }

  private final Kind kind;

  public StepFailure(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  public String text() {
    return String.valueOf(getMessage());
  }
}
