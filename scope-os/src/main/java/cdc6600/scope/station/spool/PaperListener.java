package cdc6600.scope.station.spool;

import cdc6600.scope.file.Line;

/**
 * Watches one printout come off the 501. It starts at the top of a fresh page, and ends with an
 * {@link #advance} past its last line.
 */
public interface PaperListener {
  /** The characters struck on the current line, without blanks at the end. The paper stays. */
  default void print(Line characters) {}

  /** The paper moves up. */
  default void advance(int lines) {}

  /** The paper moves to the top of the next page. */
  default void eject() {}
}
