package cdc6600.emulator.word;

import static cdc6600.emulator.word.Word.ADDRESS_BITS;
import static cdc6600.emulator.word.Word.ADDRESS_MASK;
import static cdc6600.emulator.word.Word.MASK;

/**
 * The 60-bit and 18-bit adders. Both subtract, with an end-around borrow, so minus zero comes only
 * from (-0) + (-0) and (-0) - (+0). Overflow is silent.
 */
public final class OnesComplement {
  private OnesComplement() {}

  public static long add(long a, long b) {
    return subtract(a, b ^ MASK);
  }

  public static long subtract(long a, long b) {
    long difference = a - b;
    return (difference + (difference >> 63)) & MASK;
  }

  public static long negate(long word) {
    return word ^ MASK;
  }

  public static int add18(int a, int b) {
    return subtract18(a, b ^ ADDRESS_MASK);
  }

  public static int subtract18(int a, int b) {
    int difference = a - b;
    return (difference + (difference >> 31)) & ADDRESS_MASK;
  }

  /** An 18-bit value with its sign copied through a word. */
  public static long extend18(int value) {
    return ((long) value << (64 - ADDRESS_BITS) >> (64 - ADDRESS_BITS)) & MASK;
  }

  /** The word for a number whose magnitude is below 2^59. */
  public static long of(long number) {
    return (number + (number >> 63)) & MASK;
  }

  /** The 18 bits for a number whose magnitude is below 2^17. */
  public static int of18(int number) {
    return (number + (number >> 31)) & ADDRESS_MASK;
  }

  /** The number in a word; both zeros give 0. */
  public static long value(long word) {
    return Word.isNegative(word) ? word - MASK : word;
  }

  /** The number in 18 bits; both zeros give 0. */
  public static int value18(int bits) {
    return (bits & Word.ADDRESS_SIGN) != 0 ? bits - ADDRESS_MASK : bits;
  }
}
