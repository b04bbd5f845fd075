package cdc6600.emulator.word;

import static cdc6600.emulator.word.FloatingPoint.COEFFICIENT;
import static cdc6600.emulator.word.FloatingPoint.COEFFICIENT_BITS;
import static cdc6600.emulator.word.FloatingPoint.INDEFINITE;
import static cdc6600.emulator.word.FloatingPoint.LEADING_BIT;
import static cdc6600.emulator.word.FloatingPoint.NEGATIVE_BIAS;
import static cdc6600.emulator.word.FloatingPoint.compose;
import static cdc6600.emulator.word.FloatingPoint.exponent;
import static cdc6600.emulator.word.FloatingPoint.field;
import static cdc6600.emulator.word.FloatingPoint.isIndefinite;
import static cdc6600.emulator.word.FloatingPoint.isSpecial;
import static cdc6600.emulator.word.FloatingPoint.magnitude;

/**
 * The multiply units. They form a 96-bit product, which is normalized if both operands were. Two
 * operands without exponents, not both normalized, multiply as integers.
 */
public final class FloatingMultiply {
  private static final long ROUND_BIT = LEADING_BIT >> 1;

  private FloatingMultiply() {}

  /** The upper half of the product, as {@code FXi Xj*Xk}. */
  public static long upper(long j, long k) {
    return usualUpper(j, k, 0);
  }

  /** The rounded upper half of the product, as {@code RXi Xj*Xk}. */
  public static long rounded(long j, long k) {
    return usualUpper(j, k, ROUND_BIT);
  }

  /** The lower half of the product, as {@code DXi Xj*Xk}. */
  public static long lower(long j, long k) {
    long a = magnitude(j);
    long b = magnitude(k);
    // A short cut for integers, which are nearly all that this instruction multiplies.
    if ((a | b) < LEADING_BIT) {
      return ((a * b) & COEFFICIENT) ^ Word.signs(j ^ k);
    }
    return multiply(j, k, 0, true);
  }

  /** A short cut for normalized operands, when every exponent is negative and in range. */
  private static long usualUpper(long j, long k, long rounding) {
    long a = magnitude(j);
    long b = magnitude(k);
    // The top 62 bits of the 96.
    long product = Math.multiplyHigh(a << 16 >>> 1, b << 16 >>> 1) + (rounding >>> 34);
    int leading = (int) (product >>> 61);
    int field = field(a) + field(b) - NEGATIVE_BIAS + (COEFFICIENT_BITS - 1) + leading;
    int highest = Math.max(field, Math.max(field(a), field(b)));
    int lowest = Math.min(field, Math.min(field(a), field(b)));
    if ((a & b & LEADING_BIT) == 0 || highest >= NEGATIVE_BIAS || lowest <= 0) {
      return multiply(j, k, rounding, false);
    }
    return (((long) field << COEFFICIENT_BITS) | (product >>> (13 + leading))) ^ Word.signs(j ^ k);
  }

  private static long multiply(long j, long k, long rounding, boolean lowerHalf) {
    long signs = Word.signs(j ^ k);
    long a = magnitude(j);
    long b = magnitude(k);
    long normalized = a & b & LEADING_BIT;
    long lower = (((a & COEFFICIENT) * (b & COEFFICIENT)) & COEFFICIENT) + rounding;
    long upper =
        Math.multiplyHigh((a & COEFFICIENT) << 8, (b & COEFFICIENT) << 8)
            + (lower >>> COEFFICIENT_BITS);
    lower &= COEFFICIENT;
    if (field(a | b) == 0 && normalized == 0) {
      return (lowerHalf ? lower : upper) ^ signs;
    }
    if (field(a) == 0 || field(b) == 0 || isSpecial(j) || isSpecial(k)) {
      return multiplySpecial(j, k);
    }
    int shift = (int) ((normalized & ~upper) >>> (COEFFICIENT_BITS - 1));
    int exponent = exponent(a) + exponent(b) - shift;
    if (lowerHalf) {
      return compose(signs, (lower << shift) & COEFFICIENT, exponent);
    }
    upper = (upper << shift) | (lower >>> (COEFFICIENT_BITS - shift));
    return compose(signs, upper, exponent + COEFFICIENT_BITS);
  }

  private static long multiplySpecial(long j, long k) {
    if (!isSpecial(j) && !isSpecial(k)) {
      return 0;
    }
    boolean byZero = field(magnitude(j)) == 0 || field(magnitude(k)) == 0;
    if (byZero || isIndefinite(j) || isIndefinite(k)) {
      return INDEFINITE;
    }
    return FloatingPoint.infinite(Word.signs(j ^ k));
  }
}
