package cdc6600.emulator.word;

import static cdc6600.emulator.word.FloatingPoint.COEFFICIENT;
import static cdc6600.emulator.word.FloatingPoint.COEFFICIENT_BITS;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Converts between decimal numbers and floating-point words. */
public final class Decimal {
  /** A power of ten beyond the range of a word, in either direction. */
  private static final int OUT_OF_RANGE = 400;

  private Decimal() {}

  /**
   * The nearest normalized word; a tie goes to the even coefficient. A number too large gives an
   * infinite word, and one too small gives zero.
   */
  public static long toWord(BigDecimal number) {
    long signs = number.signum() < 0 ? Word.MASK : 0;
    long digits = (long) number.precision() - number.scale();
    if (number.signum() == 0 || digits < -OUT_OF_RANGE) {
      return 0;
    }
    if (digits > OUT_OF_RANGE) {
      return FloatingPoint.infinite(signs);
    }
    // Start with too many bits, and drop one at a time.
    int exponent = (int) Math.floor((digits - 1) * Math.log(10) / Math.log(2)) - COEFFICIENT_BITS;
    while (true) {
      long coefficient =
          scale(number.abs(), -exponent).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
      if (coefficient <= COEFFICIENT) {
        return FloatingPoint.compose(signs, coefficient, exponent);
      }
      exponent++;
    }
  }

  /** The exact value of a word that is neither infinite nor indefinite. */
  public static BigDecimal valueOf(long word) {
    long magnitude = FloatingPoint.magnitude(word);
    BigDecimal value =
        scale(BigDecimal.valueOf(magnitude & COEFFICIENT), FloatingPoint.exponent(magnitude));
    return Word.isNegative(word) ? value.negate() : value;
  }

  private static BigDecimal scale(BigDecimal number, int powerOfTwo) {
    return powerOfTwo >= 0
        ? number.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(powerOfTwo)))
        : number.multiply(new BigDecimal(BigInteger.valueOf(5).pow(-powerOfTwo), -powerOfTwo));
  }
}
