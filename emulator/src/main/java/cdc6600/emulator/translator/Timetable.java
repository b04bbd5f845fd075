package cdc6600.emulator.translator;

import cdc6600.emulator.timing.Banks;
import cdc6600.emulator.timing.Demands;
import cdc6600.emulator.timing.Scoreboard;
import cdc6600.emulator.timing.Snapshot;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Remembers the scoreboard's answers. Timing depends on data only through jumps and bank conflicts,
 * so from one {@link Situation} the cycles are fixed until the next of those.
 *
 * <p>Each situation has a row, with a slot for every step up to the next unconditional jump: slot =
 * row + step. The slot of a load or store holds the cycle in which its address enters the stunt
 * box. The slot of a jump holds, once it has been taken, the cycle in which it ends (upper half)
 * and the row that follows (lower half). Cycles count from the end of the previous taken jump. What
 * follows a computed jump or a conflict is in the {@link Links}.
 */
final class Timetable {
  static final int SLOTS = 1 << 19;

  /** The row that follows a jump to code that is not translated. */
  static final int NO_ROW = 0;

  /** High enough that every row is above {@link #NO_ROW}. */
  private static final int FIRST_SLOT = Region.MOST_STEPS;

  private final long[] slots = new long[SLOTS];
  private final Links links = new Links();
  private final Map<Situation, Integer> rows = new HashMap<>();
  private final TreeMap<Integer, Situation> byFirstSlot = new TreeMap<>();
  private final Scoreboard scratch = new Scoreboard();
  private final Banks banks;
  private final int mostRows;
  private int freeSlot = FIRST_SLOT;
  private Snapshot departure = scratch.snapshot();

  Timetable(Banks banks, int mostRows) {
    this.mostRows = mostRows;
    this.banks = banks;
  }

  /** The row for a situation. Any row that was handed out before may be void afterwards. */
  int enter(Situation situation) {
    clearIfFull();
    return row(situation);
  }

  /** Brings a scoreboard to the start of a step of the cursor's row. */
  void leave(Cursor cursor, int step, Scoreboard scoreboard) {
    situation(cursor.row + step).replay(scoreboard, cursor.cycle, step);
  }

  /** Brings a scoreboard to the end of the jump that led to {@link #NO_ROW}. */
  void depart(Cursor cursor, Scoreboard scoreboard) {
    scoreboard.restore(departure, cursor.cycle);
  }

  /** The entry of a jump that is not in its slot, or not where the links are tried first. */
  long jump(int slot, int target) {
    long known = links.get(Links.key(slot, target));
    return known != 0 ? known : workOutJump(slot, target);
  }

  /** Books a bank that is busy, and gives the row that follows. */
  int conflict(int slot, long cycle, int address) {
    int wait = banks.book(address, cycle);
    long known = links.get(Links.key(slot, wait));
    return known != 0 ? (int) known : workOutConflict(slot, wait);
  }

  private long workOutJump(int slot, int target) {
    Situation from = situation(slot);
    Step step = from.region().steps().get(replayTo(from, slot));
    if (step.flow() == Step.Flow.FALL_OUT) {
      scratch.fallInto(target);
    } else {
      scratch.jump(step.operation().demands, step.address(), target);
    }
    long entry = scratch.nextIssue() << Integer.SIZE;
    Entrance entrance = from.program().entrance(target);
    if (entrance == null) {
      // Not remembered, for the target may yet be translated.
      departure = scratch.snapshot();
      return entry | NO_ROW;
    }
    boolean cleared = clearIfFull();
    entry |=
        row(
            new Situation(
                from.program(), entrance.region(), entrance.step(), scratch.snapshot(), 0));
    if (cleared) {
      return entry;
    }
    if (step.hasTarget()) {
      slots[slot] = entry;
    } else {
      links.put(Links.key(slot, target), entry);
    }
    return entry;
  }

  private int workOutConflict(int slot, int wait) {
    Situation from = situation(slot);
    int step = replayTo(from, slot);
    List<Step> steps = from.region().steps();
    Demands demands = steps.get(step).operation().demands;
    scratch.issue(demands);
    scratch.delay(demands, wait);
    Situation.arrive(scratch, steps.get(step + 1));
    boolean cleared = clearIfFull();
    int row =
        row(
            new Situation(
                from.program(),
                from.region(),
                step + 1,
                scratch.snapshot(),
                (int) scratch.nextIssue()));
    if (!cleared) {
      links.put(Links.key(slot, wait), row);
    }
    return row;
  }

  /** Brings the scratch scoreboard to the step that has a slot, and gives that step's number. */
  private int replayTo(Situation from, int slot) {
    int step = from.step() + slot - byFirstSlot.floorKey(slot);
    from.replay(scratch, 0, step);
    return step;
  }

  private Situation situation(int slot) {
    return byFirstSlot.floorEntry(slot).getValue();
  }

  private int row(Situation situation) {
    return rows.computeIfAbsent(situation, this::addRow);
  }

  private int addRow(Situation situation) {
    List<Step> steps = situation.region().steps();
    int row = freeSlot - situation.step();
    byFirstSlot.put(freeSlot, situation);
    int n = situation.step();
    situation.replay(scratch, 0, n);
    for (; steps.get(n).goesOn(); n++) {
      scratch.issue(steps.get(n).operation().demands);
      if (steps.get(n).isReference()) {
        slots[row + n] = scratch.addressCycle();
      }
      Situation.arrive(scratch, steps.get(n + 1));
    }
    freeSlot = row + n + 1;
    return row;
  }

  private boolean clearIfFull() {
    boolean full =
        freeSlot > SLOTS - Region.MOST_STEPS || rows.size() >= mostRows || links.isFull();
    if (full) {
      clear();
    }
    return full;
  }

  void clear() {
    Arrays.fill(slots, 0, freeSlot, 0);
    freeSlot = FIRST_SLOT;
    links.clear();
    rows.clear();
    byFirstSlot.clear();
  }

  long[] slots() {
    return slots;
  }

  Links links() {
    return links;
  }
}
