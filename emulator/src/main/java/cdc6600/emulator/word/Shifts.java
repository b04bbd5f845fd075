package cdc6600.emulator.word;

import static cdc6600.emulator.word.Word.ADDRESS_MASK;
import static cdc6600.emulator.word.Word.ADDRESS_SIGN;
import static cdc6600.emulator.word.Word.BITS;
import static cdc6600.emulator.word.Word.MASK;

/** The shifts and the mask. A constant count is 0 to 63; a nominal count is a B register. */
public final class Shifts {
  private static final int COUNT = 077;
  private static final int LONG_COUNT = 03700;

  private Shifts() {}

  /** Rotates left, as {@code LXi jk}. */
  public static long left(long word, int count) {
    int places = count < BITS ? count : count - BITS;
    return ((word << places) | (word >>> (BITS - places))) & MASK;
  }

  /** Shifts right and copies the sign, as {@code AXi jk}. */
  public static long right(long word, int count) {
    return (word << 4 >> count) >>> 4;
  }

  /** Rotates left, or shifts right if the count is negative, as {@code LXi Bj,Xk}. */
  public static long leftNominal(long word, int count) {
    if ((count & ADDRESS_SIGN) == 0) {
      return left(word, count & COUNT);
    }
    int places = count ^ ADDRESS_MASK;
    // A count beyond six bits clears even a negative word.
    return (places & LONG_COUNT) != 0 ? 0 : right(word, places & COUNT);
  }

  /** Shifts right, or rotates left if the count is negative, as {@code AXi Bj,Xk}. */
  public static long rightNominal(long word, int count) {
    return leftNominal(word, count ^ ADDRESS_MASK);
  }

  /** Ones from the top, as {@code MXi jk}. */
  public static long mask(int count) {
    return MASK ^ (MASK >>> count);
  }
}
