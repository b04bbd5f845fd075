package cdc6600.emulator.register;

/** The conditions on which a program may choose to be stopped. */
public enum ExitCondition {
  ADDRESS_OUT_OF_RANGE(01),
  INFINITE_OPERAND(02),
  INDEFINITE_OPERAND(04);

  /** Where the codes lie in the exit mode register. */
  public static final int MODE_SHIFT = 12;

  private final int code;

  ExitCondition(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  public boolean isSelected(int exitMode) {
    return ((exitMode >> MODE_SHIFT) & code) != 0;
  }
}
