package cdc6600.emulator.word;

/** Six-bit characters, ten to a word, the first leftmost. Text here is in the ASCII set. */
public final class DisplayCode {
  public static final int BITS = 6;
  public static final int MASK = 077;
  public static final int PER_WORD = 10;

  public static final int A = 001;
  public static final int Z = 032;
  public static final int ZERO = 033;
  public static final int BLANK = 055;

  /** Ten blanks. */
  public static final long BLANKS = 05555_5555_5555_5555_5555L;

  private DisplayCode() {}

  /** The character at {@code position}, 0 to 9. */
  public static int character(long word, int position) {
    return (int) Word.field(word, lowBit(position), BITS);
  }

  /** A name of up to ten characters, left-justified and filled with zeros. */
  public static long packName(String name) {
    if (name.length() > PER_WORD) {
      throw new IllegalArgumentException("more than ten characters in " + name);
    }
    return name.isEmpty() ? 0 : pack(CharacterSet.ASCII.encode(name), 0)[0];
  }

  /** The name in the first {@code length} characters of a word, up to the first zero code. */
  public static String unpackName(long word, int length) {
    StringBuilder name = new StringBuilder();
    for (int n = 0; n < length && character(word, n) != 0; n++) {
      name.append(CharacterSet.ASCII.graphic(character(word, n)));
    }
    return name.toString();
  }

  /** Packs codes into as few words as hold them, and fills the last with {@code filler}. */
  public static long[] pack(byte[] codes, int filler) {
    long[] words = new long[(codes.length + PER_WORD - 1) / PER_WORD];
    for (int n = 0; n < words.length * PER_WORD; n++) {
      words[n / PER_WORD] = (words[n / PER_WORD] << BITS) | (n < codes.length ? codes[n] : filler);
    }
    return words;
  }

  /** All the codes in some words, one to a byte. */
  public static byte[] unpack(long... words) {
    byte[] codes = new byte[words.length * PER_WORD];
    for (int n = 0; n < codes.length; n++) {
      codes[n] = (byte) character(words[n / PER_WORD], n % PER_WORD);
    }
    return codes;
  }

  private static int lowBit(int position) {
    return (PER_WORD - 1 - position) * BITS;
  }
}
