package cdc6600.peripheral.display;

/** The console's two round screens. */
public enum Tube {
  LEFT,
  RIGHT
}
