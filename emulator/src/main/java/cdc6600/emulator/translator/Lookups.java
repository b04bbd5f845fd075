package cdc6600.emulator.translator;

import cdc6600.emulator.instruction.ReturnWord;
import cdc6600.emulator.timing.Banks;

/** The fast paths that translated code calls, and HotSpot inlines with the arrays as constants. */
final class Lookups {
  private Lookups() {}

  /** Times a load or store, and gives the row that follows it. */
  static int reference(
      int row, int step, long cycle, int address, long[] slots, long[] banks, Timetable timetable) {
    long entering = cycle + slots[(row + step) & (Timetable.SLOTS - 1)];
    return Banks.bookAtOnce(banks, address, entering)
        ? row
        : timetable.conflict(row + step, entering, address);
  }

  /** The timetable's entry for a jump that has one target. */
  static long jump(int slot, int target, long[] slots, Timetable timetable) {
    long entry = slots[slot & (Timetable.SLOTS - 1)];
    return entry != 0 ? entry : timetable.jump(slot, target);
  }

  /** The timetable's entry for a computed jump. */
  static long computedJump(int slot, int target, long[] links, Timetable timetable) {
    long entry = Links.peek(links, Links.key(slot, target));
    return entry != 0 ? entry : timetable.jump(slot, target);
  }

  /** What a region gives for a computed jump that ends after the time limit. */
  static int markIfBackward(int target, int from) {
    return target <= from ? target + Code.TIME_IS_UP : target;
  }

  /** Whether RJ would overwrite code. Translated code reads a return word afresh each time. */
  static boolean holdsFixedCode(int address, long[] words, boolean[] watched) {
    return watched[address] && !ReturnWord.matches(words[address]);
  }
}
