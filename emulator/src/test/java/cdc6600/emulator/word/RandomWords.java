package cdc6600.emulator.word;

import java.util.Random;

/** Random operands, crowded round the cases that arithmetic gets wrong. */
public final class RandomWords {
  private static final int[] FIELDS = {0, 1, 060, 01720, 01776, 01777, 02000, 03776, 03777};

  private RandomWords() {}

  public static long next(Random random) {
    long field =
        switch (random.nextInt(8)) {
          case 0 -> FIELDS[random.nextInt(FIELDS.length)];
          case 1 -> random.nextInt(04000);
          case 2 -> 0;
          case 3, 4 -> 01720 + random.nextInt(3);
          default -> 01640 + random.nextInt(0136);
        };
    long word = (field << 48) | coefficient(random);
    return random.nextBoolean() ? word : word ^ Word.MASK;
  }

  private static long coefficient(Random random) {
    return switch (random.nextInt(7)) {
      case 0 -> Word.ones(random.nextInt(49));
      case 1 -> 1L << random.nextInt(48);
      case 2 -> random.nextLong() >>> (16 + random.nextInt(48));
      case 3 -> (1L << 47) + random.nextInt(3);
      default -> (random.nextLong() >>> 16) | (1L << 47);
    };
  }
}
