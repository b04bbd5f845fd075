package cdc6600.emulator.instruction;

import cdc6600.emulator.word.Word;

/** The word that a return jump stores: {@code EQ B0,B0,K} in the upper half and zeros below. */
public final class ReturnWord {
  private static final long JUMP = 00400_0000_0000_0000_0000L;
  private static final int ADDRESS_BIT = 30;

  private ReturnWord() {}

  public static long to(int address) {
    return Word.withField(JUMP, ADDRESS_BIT, Word.ADDRESS_BITS, address);
  }

  public static int address(long word) {
    return Word.address(word, ADDRESS_BIT);
  }

  public static boolean matches(long word) {
    return word == to(address(word));
  }
}
