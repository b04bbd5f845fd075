package cdc6600.emulator.word;

import java.math.BigInteger;

/** The floating-point rules for ordinary operands, in unbounded integers and with no short cuts. */
final class WideArithmetic {
  private WideArithmetic() {}

  private record Real(boolean negative, BigInteger coefficient, int exponent) {
    static Real of(long word) {
      long magnitude = Word.isNegative(word) ? word ^ Word.MASK : word;
      int field = (int) (magnitude >> 48);
      return new Real(
          Word.isNegative(word),
          BigInteger.valueOf(magnitude & Word.ones(48)),
          field - (field >= 02000 ? 02000 : 01777));
    }

    boolean normalized() {
      return coefficient.testBit(47);
    }

    BigInteger aligned(boolean round, int to) {
      BigInteger wide = coefficient.shiftLeft(48);
      BigInteger shifted = (round ? wide.setBit(47) : wide).shiftRight(to - exponent);
      return negative ? shifted.negate() : shifted;
    }
  }

  static long add(long j, long k, boolean round, boolean lower) {
    Real a = Real.of(j);
    Real b = Real.of(k);
    int exponent = Math.max(a.exponent, b.exponent);
    boolean both = (a.normalized() && b.normalized()) || a.negative != b.negative;
    BigInteger sum =
        a.aligned(round && (both || a.exponent > b.exponent), exponent)
            .add(b.aligned(round && (both || a.exponent <= b.exponent), exponent));
    boolean negative = sum.signum() == 0 ? a.negative && b.negative : sum.signum() < 0;
    int carry = sum.abs().testBit(96) ? 1 : 0;
    return half(negative, sum.abs().shiftRight(carry), exponent + carry - 48, lower);
  }

  static long multiply(long j, long k, boolean round, boolean lower) {
    Real a = Real.of(j);
    Real b = Real.of(k);
    BigInteger product =
        a.coefficient.multiply(b.coefficient).add(BigInteger.valueOf(round ? 1L << 46 : 0));
    int shift = a.normalized() && b.normalized() && !product.testBit(95) ? 1 : 0;
    return half(
        a.negative != b.negative, product.shiftLeft(shift), a.exponent + b.exponent - shift, lower);
  }

  static long divide(long j, long k, boolean round) {
    Real a = Real.of(j);
    Real b = Real.of(k);
    if (a.coefficient.compareTo(b.coefficient.shiftLeft(1)) >= 0) {
      return FloatingPoint.INDEFINITE;
    }
    BigInteger third = BigInteger.valueOf(round ? Word.ones(48) / 3 : 0);
    BigInteger quotient = a.coefficient.shiftLeft(48).add(third).divide(b.coefficient);
    int carry = quotient.testBit(48) ? 1 : 0;
    return half(
        a.negative != b.negative,
        quotient.shiftRight(carry),
        a.exponent - b.exponent - 48 + carry,
        true);
  }

  private static long half(boolean negative, BigInteger wide, int lowExponent, boolean lower) {
    long exponent = lower ? lowExponent : lowExponent + 48;
    if (exponent > 1023) {
      return negative ? FloatingPoint.NEGATIVE_INFINITE : FloatingPoint.INFINITE;
    }
    long coefficient = wide.shiftRight(lower ? 0 : 48).longValue() & Word.ones(48);
    long magnitude = ((exponent + (exponent >= 0 ? 02000 : 01777)) << 48) | coefficient;
    return exponent < -1023 ? 0 : magnitude ^ (negative ? Word.MASK : 0);
  }
}
