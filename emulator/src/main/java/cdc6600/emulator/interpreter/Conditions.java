package cdc6600.emulator.interpreter;

import cdc6600.emulator.register.Registers;
import cdc6600.emulator.word.FloatingPoint;
import cdc6600.emulator.word.Word;

/** The tests that the conditional jumps make. */
public final class Conditions {
  private Conditions() {}

  static boolean holds(Operation jump, Registers registers) {
    long[] x = registers.x;
    int[] b = registers.b;
    return switch (jump.opcode) {
      case ZR -> isZero(x[jump.j]);
      case NZ -> !isZero(x[jump.j]);
      case PL -> !Word.isNegative(x[jump.j]);
      case NG -> Word.isNegative(x[jump.j]);
      case IR -> !FloatingPoint.isInfinite(x[jump.j]);
      case OR -> FloatingPoint.isInfinite(x[jump.j]);
      case DF -> !FloatingPoint.isIndefinite(x[jump.j]);
      case ID -> FloatingPoint.isIndefinite(x[jump.j]);
      case EQ -> b[jump.i] == b[jump.j];
      case NE -> b[jump.i] != b[jump.j];
      case GE -> rank(b[jump.i]) >= rank(b[jump.j]);
      case LT -> rank(b[jump.i]) < rank(b[jump.j]);
      default -> throw new IllegalArgumentException(jump.opcode + " is not a conditional jump");
    };
  }

  /** Whether the word is plus or minus zero. */
  public static boolean isZero(long word) {
    return ((word + 1) & (Word.MASK - 1)) == 0;
  }

  /** Puts 18-bit values in signed order, with minus zero just below plus zero. */
  public static int rank(int value) {
    return value ^ Word.ADDRESS_SIGN;
  }
}
