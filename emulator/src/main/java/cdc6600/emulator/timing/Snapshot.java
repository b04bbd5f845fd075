package cdc6600.emulator.timing;

import java.util.Arrays;

/**
 * A scoreboard's state, counted from its next issue. From equal snapshots, the same instructions
 * take the same time.
 */
public final class Snapshot {
  final short[] cycles;
  final int stackTop;
  final int stackBottom;

  Snapshot(short[] cycles, int stackTop, int stackBottom) {
    this.cycles = cycles;
    this.stackTop = stackTop;
    this.stackBottom = stackBottom;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Snapshot that
        && stackTop == that.stackTop
        && stackBottom == that.stackBottom
        && Arrays.equals(cycles, that.cycles);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(cycles) * 31 + stackTop) * 31 + stackBottom;
  }
}
