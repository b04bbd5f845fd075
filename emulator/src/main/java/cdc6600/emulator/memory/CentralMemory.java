package cdc6600.emulator.memory;

import cdc6600.emulator.word.Word;

/** The 131,072 words of central memory. Addresses are absolute, and wrap round at the top. */
public final class CentralMemory {
  public static final int SIZE = 0400000;

  private final long[] words = new long[SIZE];

  public long read(int address) {
    return words[address & (SIZE - 1)];
  }

  public void write(int address, long word) {
    words[address & (SIZE - 1)] = word & Word.MASK;
  }
}
