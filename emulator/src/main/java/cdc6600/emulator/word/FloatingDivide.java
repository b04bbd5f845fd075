package cdc6600.emulator.word;

import static cdc6600.emulator.word.FloatingPoint.COEFFICIENT;
import static cdc6600.emulator.word.FloatingPoint.COEFFICIENT_BITS;
import static cdc6600.emulator.word.FloatingPoint.INDEFINITE;
import static cdc6600.emulator.word.FloatingPoint.compose;
import static cdc6600.emulator.word.FloatingPoint.exponent;
import static cdc6600.emulator.word.FloatingPoint.field;
import static cdc6600.emulator.word.FloatingPoint.isIndefinite;
import static cdc6600.emulator.word.FloatingPoint.isInfinite;
import static cdc6600.emulator.word.FloatingPoint.isSpecial;
import static cdc6600.emulator.word.FloatingPoint.magnitude;

/** The divide unit. A divisor that is not normalized may give an indefinite quotient. */
public final class FloatingDivide {
  private static final long ONE_THIRD = 02525_2525_2525_2525L;

  private FloatingDivide() {}

  /** The quotient, as {@code FXi Xj/Xk}. */
  public static long quotient(long j, long k) {
    return divide(j, k, 0);
  }

  /** The rounded quotient, as {@code RXi Xj/Xk}. */
  public static long rounded(long j, long k) {
    return divide(j, k, ONE_THIRD);
  }

  private static long divide(long j, long k, long rounding) {
    long a = magnitude(j);
    long b = magnitude(k);
    if (field(a) == 0 || field(b) == 0 || isSpecial(j) || isSpecial(k)) {
      return divideSpecial(j, k);
    }
    if ((a & COEFFICIENT) >= 2 * (b & COEFFICIENT)) {
      return INDEFINITE;
    }
    long quotient = divide96(a & COEFFICIENT, rounding, b & COEFFICIENT);
    int carry = (int) (quotient >>> COEFFICIENT_BITS);
    int exponent = exponent(a) - exponent(b) - COEFFICIENT_BITS + carry;
    return compose(Word.signs(j ^ k), quotient >>> carry, exponent);
  }

  /**
   * Divides two 48-bit halves. The quotient has at most 49 bits, so a double comes within one of it
   * and the remainder, which fits a long, settles the last bit.
   */
  private static long divide96(long upper, long lower, long divisor) {
    long estimate = (long) ((upper * 0x1p48 + (double) lower) / (double) divisor);
    long remainder = (upper << COEFFICIENT_BITS) + lower - estimate * divisor;
    return estimate + (remainder >> 63) + (remainder >= divisor ? 1 : 0);
  }

  private static long divideSpecial(long j, long k) {
    boolean byZero = field(magnitude(k)) == 0;
    if (isIndefinite(j)
        || isIndefinite(k)
        || (isInfinite(j) && isInfinite(k))
        || (byZero && field(magnitude(j)) == 0)) {
      return INDEFINITE;
    }
    return isInfinite(j) || byZero ? FloatingPoint.infinite(Word.signs(j ^ k)) : 0;
  }
}
