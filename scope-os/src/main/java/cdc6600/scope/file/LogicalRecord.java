package cdc6600.scope.file;

import java.util.Arrays;
import java.util.List;

/** The words between two end-of-record marks, and the level of the second. Immutable. */
public final class LogicalRecord {
  /** An empty record of this level ends a file. */
  public static final int END_OF_FILE_LEVEL = 017;

  public static final LogicalRecord END_OF_FILE = new LogicalRecord(new long[0], END_OF_FILE_LEVEL);

  /** The top 12 bits of a compiled program: the number of the loader's PRFX table. */
  private static final long PREFIX_TABLE = 07700;

  private static final int TABLE_NUMBER_BIT = 48;

  private final long[] words;
  private final int level;

  LogicalRecord(long[] words, int level) {
    this.words = words;
    this.level = level;
  }

  /** A record of level 0. */
  public static LogicalRecord of(long... words) {
    return new LogicalRecord(words.clone(), 0);
  }

  /** Whether a record that starts with this word is a compiled program. */
  public static boolean beginsProgram(long firstWord) {
    return firstWord >>> TABLE_NUMBER_BIT == PREFIX_TABLE;
  }

  public long[] words() {
    return words.clone();
  }

  public int length() {
    return words.length;
  }

  public int level() {
    return level;
  }

  public boolean isEndOfFile() {
    return level == END_OF_FILE_LEVEL;
  }

  /** Whether the record is exactly what its {@link #lines} pack into. */
  public boolean isText() {
    int next = 0;
    for (Line line : lines()) {
      long[] packed = line.pack();
      int end = Math.min(next + packed.length, words.length);
      if (!Arrays.equals(packed, 0, packed.length, words, next, end)) {
        return false;
      }
      next = end;
    }
    return next == words.length;
  }

  /** The record read as text. */
  public List<Line> lines() {
    return LineDecoder.linesOf(words);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LogicalRecord that
        && level == that.level
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(words) + level;
  }

  @Override
  public String toString() {
    return words.length + " words, level " + Integer.toOctalString(level);
  }
}
