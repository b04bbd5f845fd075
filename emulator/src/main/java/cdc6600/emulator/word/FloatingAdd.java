package cdc6600.emulator.word;

import static cdc6600.emulator.word.FloatingPoint.COEFFICIENT;
import static cdc6600.emulator.word.FloatingPoint.COEFFICIENT_BITS;
import static cdc6600.emulator.word.FloatingPoint.INDEFINITE;
import static cdc6600.emulator.word.FloatingPoint.LEADING_BIT;
import static cdc6600.emulator.word.FloatingPoint.compose;
import static cdc6600.emulator.word.FloatingPoint.exponent;
import static cdc6600.emulator.word.FloatingPoint.isIndefinite;
import static cdc6600.emulator.word.FloatingPoint.isInfinite;
import static cdc6600.emulator.word.FloatingPoint.isSpecial;
import static cdc6600.emulator.word.FloatingPoint.magnitude;

/**
 * The add unit. It forms a 96-bit sum and never normalizes it. To subtract, add the complement of
 * Xk.
 */
public final class FloatingAdd {
  private FloatingAdd() {}

  /** The upper half of the sum, as {@code FXi Xj+Xk}. */
  public static long upper(long j, long k) {
    return add(j, k, false, false);
  }

  /** The lower half of the sum, as {@code DXi Xj+Xk}. */
  public static long lower(long j, long k) {
    return add(j, k, false, true);
  }

  /** The rounded upper half of the sum, as {@code RXi Xj+Xk}. */
  public static long rounded(long j, long k) {
    return add(j, k, true, false);
  }

  private static long add(long j, long k, boolean round, boolean lowerHalf) {
    if (isSpecial(j) || isSpecial(k)) {
      return addSpecial(j, k);
    }
    boolean jLeads = exponent(magnitude(j)) > exponent(magnitude(k));
    return addOrdered(jLeads ? j : k, jLeads ? k : j, round, lowerHalf);
  }

  /** Each 96-bit value is two 48-bit halves; the upper may go negative or carry. */
  private static long addOrdered(long large, long small, boolean round, boolean lowerHalf) {
    long signs = Word.signs(large);
    boolean unlike = Word.isNegative(large ^ small);
    long a = magnitude(large);
    long b = magnitude(small);
    int exponent = exponent(a);
    boolean roundBoth = round && (unlike || (a & b & LEADING_BIT) != 0);

    int shift = exponent - exponent(b);
    long extended = ((b & COEFFICIENT) << 1) | (roundBoth ? 1 : 0);
    long alignedUpper = extended >>> Math.min(shift + 1, 63);
    long alignedLower =
        shift < COEFFICIENT_BITS
            ? (extended << (COEFFICIENT_BITS - 1 - shift)) & COEFFICIENT
            : extended >>> Math.min(shift + 1 - COEFFICIENT_BITS, 63);

    long lower = (round ? LEADING_BIT : 0) + (unlike ? -alignedLower : alignedLower);
    long upper = (a & COEFFICIENT) + (unlike ? -alignedUpper : alignedUpper);
    upper += lower >> COEFFICIENT_BITS;
    lower &= COEFFICIENT;
    if (upper < 0) {
      upper = -upper + (-lower >> COEFFICIENT_BITS);
      lower = -lower & COEFFICIENT;
      signs ^= Word.MASK;
    } else if (unlike && (upper | lower) == 0) {
      signs = 0;
    }
    int carry = (int) (upper >>> COEFFICIENT_BITS);
    return lowerHalf
        ? compose(signs, lowerAfterCarry(upper, lower, carry), exponent + carry - COEFFICIENT_BITS)
        : compose(signs, upper >>> carry, exponent + carry);
  }

  private static long lowerAfterCarry(long upper, long lower, int carry) {
    return (((upper << COEFFICIENT_BITS) | lower) >>> carry) & COEFFICIENT;
  }

  private static long addSpecial(long j, long k) {
    boolean opposed = isInfinite(j) && isInfinite(k) && Word.isNegative(j ^ k);
    if (isIndefinite(j) || isIndefinite(k) || opposed) {
      return INDEFINITE;
    }
    return FloatingPoint.infinite(Word.signs(isInfinite(j) ? j : k));
  }
}
