package cdc6600.ui.observe;

/** A line, a routine or an address that the program does not have. */
public final class BadPlace extends Exception {
  private static final long serialVersionUID = 1L;

  BadPlace(String message) {
    super(message);
  }
}
