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
import static cdc6600.emulator.word.FloatingPoint.isInfinite;
import static cdc6600.emulator.word.FloatingPoint.isSpecial;
import static cdc6600.emulator.word.FloatingPoint.magnitude;

/**
 * The add unit. It forms a 96-bit sum and never normalizes it. To subtract, add the complement of
 * Xk.
 */
public final class FloatingAdd {
  private static final int LOWER_BITS = 47;
  private static final long LOWER = COEFFICIENT >> 1;

  private FloatingAdd() {}

  /** The upper half of the sum, as {@code FXi Xj+Xk}. */
  public static long upper(long j, long k) {
    return usualUpper(j, k, false);
  }

  /** The lower half of the sum, as {@code DXi Xj+Xk}. */
  public static long lower(long j, long k) {
    return add(j, k, false, true);
  }

  /** The rounded upper half of the sum, as {@code RXi Xj+Xk}. */
  public static long rounded(long j, long k) {
    return usualUpper(j, k, true);
  }

  /** A short cut for normalized operands whose exponents are negative and not far apart. */
  private static long usualUpper(long j, long k, boolean round) {
    long a = magnitude(j);
    long b = magnitude(k);
    int field = Math.max(field(a), field(b));
    int shiftA = field - field(a);
    int shiftB = field - field(b);
    if (field >= NEGATIVE_BIAS - 1 || shiftA + shiftB > LOWER_BITS || (a & b & LEADING_BIT) == 0) {
      return add(j, k, round, false);
    }
    // If the signs differ, negate the one that is shifted: its dropped bits then borrow.
    long unlike = (j ^ k) << 4 >> 63;
    long negateA = unlike & (-shiftA >> 31);
    long sum = align(a, round, negateA, shiftA) + align(b, round, unlike ^ negateA, shiftB);
    long signs = sum == 0 ? 0 : Word.signs(j) ^ (((sum >> 63) ^ negateA) >>> 4);
    long size = Math.abs(sum) >>> 1;
    int carry = (int) (size >>> COEFFICIENT_BITS);
    return (((long) (field + carry) << COEFFICIENT_BITS) | (size >>> carry)) ^ signs;
  }

  private static long align(long magnitude, boolean round, long negate, int shift) {
    return ((extend(magnitude, round ? 1 : 0) ^ negate) - negate) >> shift;
  }

  private static long add(long j, long k, boolean round, boolean lowerHalf) {
    if (isSpecial(j) || isSpecial(k)) {
      return addSpecial(j, k);
    }
    long a = magnitude(j);
    long b = magnitude(k);
    boolean unlike = Word.isNegative(j ^ k);
    long roundBit = round ? 1 : 0;
    long otherRoundBit = unlike || (a & b & LEADING_BIT) != 0 ? roundBit : 0;
    boolean jLeads = field(a) > field(b);
    long large = jLeads ? a : b;
    long small = jLeads ? b : a;
    int exponent = exponent(large);
    int shift = exponent - exponent(small);
    long addend = extend(small, otherRoundBit);
    long aligned = addend >>> Math.min(shift, 63);
    long upper = extend(large, roundBit) + (unlike ? -aligned : aligned);
    long lower = droppedBits(addend, shift);
    long signs = Word.signs(jLeads ? j : k);
    if (unlike && upper > 0) {
      // The dropped bits borrow.
      upper += -lower >> 63;
      lower = -lower & LOWER;
    } else if (unlike) {
      signs = (upper | lower) == 0 ? 0 : signs ^ Word.MASK;
      upper = -upper;
    }
    return half(signs, upper, lower, exponent, lowerHalf);
  }

  /** A coefficient with a bit below it: the upper 49 bits of the 96. */
  private static long extend(long magnitude, long roundBit) {
    return ((magnitude & COEFFICIENT) << 1) | roundBit;
  }

  /** The lower 47 bits of the 96, after a right shift of the upper 49. */
  private static long droppedBits(long upper, int shift) {
    return shift <= LOWER_BITS
        ? (upper << (LOWER_BITS - shift)) & LOWER
        : (upper >>> Math.min(shift - LOWER_BITS, 63)) & LOWER;
  }

  /** One half of a 96-bit magnitude, which moves right a place if it has carried. */
  private static long half(long signs, long upper, long lower, int exponent, boolean lowerHalf) {
    int carry = (int) (upper >>> (COEFFICIENT_BITS + 1));
    long coefficient =
        lowerHalf
            ? (((upper << LOWER_BITS) | lower) >>> carry) & COEFFICIENT
            : upper >>> (1 + carry);
    return compose(signs, coefficient, exponent + carry - (lowerHalf ? COEFFICIENT_BITS : 0));
  }

  private static long addSpecial(long j, long k) {
    boolean opposed = isInfinite(j) && isInfinite(k) && Word.isNegative(j ^ k);
    if (isIndefinite(j) || isIndefinite(k) || opposed) {
      return INDEFINITE;
    }
    return FloatingPoint.infinite(Word.signs(isInfinite(j) ? j : k));
  }
}
