package cdc6600.ui.console;

import cdc6600.peripheral.display.Tube;
import java.util.List;

/** All that the beam drew in one pass, repeats included. */
record Picture(List<Mark> marks) {
  static final Picture DARK = new Picture(List.of());

  /** A display code in a cell of some size, or a dot if the size is 0. */
  record Mark(Tube tube, int x, int y, int size, int code) {
    boolean isDot() {
      return size == 0;
    }
  }
}
