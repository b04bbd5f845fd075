package cdc6600.pascal.library;

import cdc6600.emulator.word.Decimal;
import cdc6600.emulator.word.FloatingPoint;
import cdc6600.emulator.word.Word;
import java.math.BigDecimal;
import java.util.Random;

/** Makes reals, and carries them into and out of a Pascal program bit for bit. */
final class RealWords {
  static final int LOWEST_EXPONENT = -1022;
  static final int HIGHEST_EXPONENT = 1022;

  /** The exponent of the reals from 1 up to 2. */
  static final int UNIT_EXPONENT = -47;

  /** Declares {@code w.x}, and {@code readword}, which reads what {@link #asData} wrote into it. */
  static final String DECLARATIONS =
      """
      var w: record case boolean of
        false: (x: real);
        true: (half: packed array [1..2] of 0..7777777777B)
      end;
      procedure readword;
      var upper, lower: integer;
      begin read(upper, lower); w.half[1] := upper; w.half[2] := lower end;
      """;

  private static final int HALF = 30;

  private RealWords() {}

  static String asData(long word) {
    return (word >>> HALF) + " " + (word & ((1L << HALF) - 1));
  }

  static long fromOctal(String line) {
    return Long.parseLong(line.strip(), 8);
  }

  static long of(double value) {
    return Decimal.toWord(new BigDecimal(value));
  }

  /** A positive real with any coefficient, and an exponent between two bounds. */
  static long random(Random random, int lowest, int highest) {
    long coefficient = (random.nextLong() & FloatingPoint.COEFFICIENT) | (1L << 47);
    int exponent = random.nextInt(lowest, highest + 1);
    return ((long) (exponent + (exponent < 0 ? 01777 : 02000)) << 48) | coefficient;
  }

  static long eitherSign(Random random, long word) {
    return random.nextBoolean() ? word : word ^ Word.MASK;
  }
}
