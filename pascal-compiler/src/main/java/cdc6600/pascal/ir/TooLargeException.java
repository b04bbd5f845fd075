package cdc6600.pascal.ir;

/** A program needs more words than an address can reach. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  public TooLargeException(int line, String message) {
    super(message);
    this.line = line;
  }

  /** The line of the declaration at fault. */
  public int line() {
    return line;
  }
}
