package cdc6600.emulator.translator;

import java.util.Arrays;

/** The timetable's entries that depend on a value: a hash table of positive longs. */
final class Links {
  private static final int BITS = 16;
  private static final int SIZE = 2 << BITS;
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  /** Each key is followed by its entry. */
  private final long[] cells = new long[SIZE];

  private int count;

  /** The entry if it is in the first place tried, which is usual; else zero. */
  static long peek(long[] cells, long key) {
    int at = home(key);
    return cells[at] == key ? cells[at + 1] : 0;
  }

  static long key(int slot, int value) {
    return ((long) slot << Integer.SIZE) | value;
  }

  /** The entry, or zero. */
  long get(long key) {
    return cells[find(key) + 1];
  }

  void put(long key, long entry) {
    int at = find(key);
    cells[at] = key;
    cells[at + 1] = entry;
    count++;
  }

  boolean isFull() {
    return count >= (1 << BITS) / 2;
  }

  void clear() {
    Arrays.fill(cells, 0);
    count = 0;
  }

  long[] cells() {
    return cells;
  }

  private int find(long key) {
    int at = home(key);
    while (cells[at] != key && cells[at] != 0) {
      at = (at + 2) & (SIZE - 1);
    }
    return at;
  }

  private static int home(long key) {
    return (int) ((key * SCATTER) >>> (Long.SIZE - BITS)) << 1;
  }
}
