package cdc6600.scope.file;

/**
 * A write would pass a {@link Quota}, or the file may only be read. The message is the one for the
 * dayfile.
 */
public final class WriteRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public WriteRefusedException(String message) {
    super(message);
  }
}
