package cdc6600.peripheral.channel;

/**
 * How a 60-bit word lies in a processor, on a channel and on tape: five 12-bit words, highest
 * first.
 */
public final class PpWords {
  public static final int BITS = 12;
  public static final int MASK = 07777;
  public static final int PER_CENTRAL_WORD = 5;

  private PpWords() {}

  /** Splits the first {@code count} central words. */
  public static int[] split(long[] central, int count) {
    int[] words = new int[count * PER_CENTRAL_WORD];
    for (int n = 0; n < words.length; n++) {
      int shift = (PER_CENTRAL_WORD - 1 - n % PER_CENTRAL_WORD) * BITS;
      words[n] = (int) (central[n / PER_CENTRAL_WORD] >>> shift) & MASK;
    }
    return words;
  }

  /** Assembles the central word that has this index among those that the words hold. */
  public static long join(int[] words, int index) {
    long central = 0;
    for (int n = 0; n < PER_CENTRAL_WORD; n++) {
      central = (central << BITS) | words[index * PER_CENTRAL_WORD + n];
    }
    return central;
  }
}
