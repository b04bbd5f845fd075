package cdc6600.emulator.timing;

/** Why an instruction waits. */
public enum Cause {
  /** First order: no unit of the kind is free. */
  UNIT_BUSY("unit busy"),
  /** First order: an earlier instruction has reserved the register. */
  RESULT_REGISTER("result register"),
  /** Second order: an operand has not arrived. */
  OPERAND("operand"),
  /** The result would replace a value that an earlier instruction has yet to read. */
  THIRD_ORDER("third-order conflict"),
  TRUNK("trunk"),
  /** The address waits for the stunt box, or circles in the hopper. */
  BANK("bank"),
  FETCH("instruction fetch"),
  /** Nothing issues until a jump has ended. */
  BRANCH("branch");

  private final String title;

  Cause(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
