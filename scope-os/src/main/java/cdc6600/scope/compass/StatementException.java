package cdc6600.scope.compass;

/** The current statement cannot be assembled. The pass reports it and goes on to the next. */
final class StatementException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StatementException(String message) {
    super(message, null, false, false);
  }
}
