package cdc6600.scope.tape;

/** A block of a tape is not one that SCOPE could have written. */
final class BadBlockException extends Exception {
  private static final long serialVersionUID = 1;

  private final int index;

  BadBlockException(int index, String cause) {
    super(cause);
    this.index = index;
  }

  /** The count of blocks and file marks before this one. */
  int index() {
    return index;
  }
}
