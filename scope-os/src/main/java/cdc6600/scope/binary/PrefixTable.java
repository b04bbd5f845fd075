package cdc6600.scope.binary;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.emulator.word.DisplayCode;
import java.util.Arrays;

/** The words of PRFX: name, date, time, system, processor, level, hardware and comment. */
final class PrefixTable {
  /** Changes only when an earlier release would misread a binary. */
  static final int FORMAT_VERSION = 1;

  private static final int WORDS = 016;
  private static final int NAME = 0;
  private static final int DATE = 1;
  private static final int TIME = 2;
  private static final int SYSTEM = 3;
  private static final int PROCESSOR = 4;
  private static final int LEVEL = 5;
  private static final int HARDWARE = 6;
  private static final int COMMENT = 7;

  /** Starts the level word, where CDC's processors put their modification level. */
  private static final String FORMAT = "FORMAT ";

  private PrefixTable() {}

  static long[] write(String name, Prefix prefix) {
    long[] words = new long[WORDS];
    words[NAME] = TableWords.named(name, 0);
    put(words, DATE, 1, prefix.date());
    put(words, TIME, 1, prefix.time());
    put(words, SYSTEM, 1, "SCOPE 3.4");
    put(words, PROCESSOR, 1, prefix.processor());
    put(words, LEVEL, 1, FORMAT + FORMAT_VERSION);
    put(words, HARDWARE, 1, "6600");
    put(words, COMMENT, WORDS - COMMENT, prefix.comment());
    return words;
  }

  static String name(long[] words) {
    return words.length == 0 ? "" : TableWords.name(words[NAME]);
  }

  /** Reads a table of any length, as other compilers write shorter ones. */
  static Prefix read(long[] words) throws BadBinaryException {
    String level = text(words, LEVEL, 1);
    if (level.startsWith(FORMAT) && !level.equals(FORMAT + FORMAT_VERSION)) {
      throw new BadBinaryException(name(words) + " IS IN " + level + ", OF A LATER RELEASE");
    }
    return new Prefix(
        text(words, DATE, 1),
        text(words, TIME, 1),
        text(words, PROCESSOR, 1),
        text(words, COMMENT, WORDS - COMMENT));
  }

  private static void put(long[] words, int first, int count, String text) {
    byte[] codes = new byte[count * DisplayCode.PER_WORD];
    for (int n = 0; n < codes.length; n++) {
      int code =
          n < text.length() ? CharacterSet.ASCII.code(Character.toUpperCase(text.charAt(n))) : -1;
      codes[n] = (byte) (code < 0 ? DisplayCode.BLANK : code);
    }
    System.arraycopy(DisplayCode.pack(codes, 0), 0, words, first, count);
  }

  private static String text(long[] words, int first, int count) {
    int end = Math.min(words.length, first + count);
    byte[] codes = DisplayCode.unpack(Arrays.copyOfRange(words, Math.min(first, end), end));
    int length = codes.length;
    while (length > 0 && (codes[length - 1] == 0 || codes[length - 1] == DisplayCode.BLANK)) {
      length--;
    }
    return CharacterSet.ASCII.decode(Arrays.copyOf(codes, length));
  }
}
