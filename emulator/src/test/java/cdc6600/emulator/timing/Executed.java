package cdc6600.emulator.timing;

import cdc6600.emulator.instruction.Instruction;

/**
 * An instruction as it was run.
 *
 * @param word its address
 * @param operand the address that it loaded or stored, or the target of a jump
 */
record Executed(int word, Instruction instruction, boolean taken, int operand) {
  /** The cycles that a model gives it. */
  record Cycles(long issue, long start, long result) {}
}
