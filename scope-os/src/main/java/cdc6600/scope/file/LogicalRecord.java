package cdc6600.scope.file;

import java.util.Arrays;
import java.util.List;

/** The words between two end-of-record marks, and the level of the second. Immutable. */
public final class LogicalRecord {
  /** An empty record of this level ends a file. */
  public static final int END_OF_FILE_LEVEL = 017;

  public static final LogicalRecord END_OF_FILE = new LogicalRecord(new long[0], END_OF_FILE_LEVEL);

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
