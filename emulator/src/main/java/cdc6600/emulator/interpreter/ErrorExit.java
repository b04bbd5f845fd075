package cdc6600.emulator.interpreter;

import cdc6600.emulator.memory.CentralMemory;
import cdc6600.emulator.register.ExitCondition;
import cdc6600.emulator.register.Registers;
import cdc6600.emulator.word.FloatingPoint;
import cdc6600.emulator.word.Word;

/**
 * The exit conditions met since the last exchange jump, and the exit that a selected one causes.
 */
final class ErrorExit {
  private static final int CODES_BIT = 48;
  private static final int ADDRESS_BIT = 30;

  private final Registers registers;
  private final CentralMemory memory;
  private long codes;
  private boolean due;
  private boolean taken;

  ErrorExit(Registers registers, CentralMemory memory) {
    this.registers = registers;
    this.memory = memory;
  }

  void clear() {
    codes = 0;
    due = false;
    taken = false;
  }

  void note(ExitCondition condition) {
    codes |= condition.code();
    due |= condition.isSelected(registers.em);
  }

  void noteOperand(long special) {
    note(
        FloatingPoint.isInfinite(special)
            ? ExitCondition.INFINITE_OPERAND
            : ExitCondition.INDEFINITE_OPERAND);
  }

  /** Whether a selected condition has been met. */
  boolean isDue() {
    return due;
  }

  /** Records the codes and an address at RA, and clears P, which is how a PP can tell. */
  void take(int address) {
    if (registers.fl > 0) {
      memory.write(
          registers.ra,
          Word.withField(codes << CODES_BIT, ADDRESS_BIT, Word.ADDRESS_BITS, address));
    }
    clearP();
  }

  /** A program cannot go on outside its field, selected or not. */
  void takeForProgramAddress(int address) {
    note(ExitCondition.ADDRESS_OUT_OF_RANGE);
    if (due) {
      take(address);
    }
    clearP();
  }

  boolean wasTaken() {
    return taken;
  }

  private void clearP() {
    registers.p = 0;
    taken = true;
  }
}
