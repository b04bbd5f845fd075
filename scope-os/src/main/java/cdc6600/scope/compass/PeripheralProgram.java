package cdc6600.scope.compass;

/** The memory image of a PP program, from its lowest address to its highest. */
public final class PeripheralProgram {
  private final String name;
  private final int origin;
  private final int[] words;

  PeripheralProgram(String name, int origin, int[] words) {
    this.name = name;
    this.origin = origin;
    this.words = words;
  }

  public String name() {
    return name;
  }

  /** Returns the address of the first word. */
  public int origin() {
    return origin;
  }

  /** Returns the 12-bit words; those that BSS reserved are zero. */
  public int[] words() {
    return words.clone();
  }
}
