package cdc6600.emulator.clock;

import java.util.Arrays;

/**
 * The one clock. Time is a count of minor cycles since deadstart. Timers that fall due together
 * fire in the order of their making, so every run is the same.
 */
public final class EventClock {
  /** Minor cycles in a major cycle, which is a microsecond. */
  public static final int MAJOR_CYCLE = 10;

  public static final long MILLISECOND = 1000L * MAJOR_CYCLE;
  public static final long SECOND = 1000 * MILLISECOND;

  /** The time of a timer that is not set. */
  public static final long NEVER = Long.MAX_VALUE;

  // A machine has a score of timers at most, and a scan of so few beats a heap.
  private long[] times = {};
  private Runnable[] actions = {};
  private long now;
  private long nextTime = NEVER;
  private int nextSlot;

  public long now() {
    return now;
  }

  /** Makes a timer, not yet set, that lasts as long as the clock. */
  public Timer timer(Runnable action) {
    int slot = times.length;
    times = Arrays.copyOf(times, slot + 1);
    actions = Arrays.copyOf(actions, slot + 1);
    times[slot] = NEVER;
    actions[slot] = action;
    return new Timer(slot);
  }

  /** When the next timer is due, or {@link #NEVER}. */
  public long nextTime() {
    return nextTime;
  }

  /** Fires the next timer if it is due by {@code limit}, and says whether one was. */
  public boolean fireNext(long limit) {
    if (nextTime > limit || nextTime == NEVER) {
      return false;
    }
    int slot = nextSlot;
    now = nextTime;
    set(slot, NEVER);
    actions[slot].run();
    return true;
  }

  /** Fires every timer that falls due by {@code time}, and moves on to that time. */
  public void runUntil(long time) {
    boolean fired;
    do {
      fired = fireNext(time);
    } while (fired);
    now = Math.max(now, time);
  }

  private void set(int slot, long time) {
    times[slot] = time;
    if (slot == nextSlot) {
      nextTime = NEVER;
      for (int other = 0; other < times.length; other++) {
        consider(other);
      }
    } else {
      consider(slot);
    }
  }

  private void consider(int slot) {
    if (times[slot] < nextTime || (times[slot] == nextTime && slot < nextSlot)) {
      nextTime = times[slot];
      nextSlot = slot;
    }
  }

  /** An action that can be set, again and again, to happen once at some time. */
  public final class Timer {
    private final int slot;

    private Timer(int slot) {
      this.slot = slot;
    }

    /** Replaces any earlier setting. A time in the past means now. */
    public void setAt(long time) {
      set(slot, Math.max(time, now));
    }

    public void cancel() {
      set(slot, NEVER);
    }

    /** When it fires, or {@link #NEVER}. */
    public long time() {
      return times[slot];
    }
  }
}
