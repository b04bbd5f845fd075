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
    return times.length == 0 ? NEVER : times[earliest()];
  }

  /** Fires the next timer if it is due by {@code limit}, and says whether one was. */
  public boolean fireNext(long limit) {
    if (times.length == 0) {
      return false;
    }
    int slot = earliest();
    if (times[slot] > limit || times[slot] == NEVER) {
      return false;
    }
    now = times[slot];
    times[slot] = NEVER;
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

  private int earliest() {
    int earliest = 0;
    for (int slot = 1; slot < times.length; slot++) {
      if (times[slot] < times[earliest]) {
        earliest = slot;
      }
    }
    return earliest;
  }

  /** An action that can be set, again and again, to happen once at some time. */
  public final class Timer {
    private final int slot;

    private Timer(int slot) {
      this.slot = slot;
    }

    /** Replaces any earlier setting. A time in the past means now. */
    public void setAt(long time) {
      times[slot] = Math.max(time, now);
    }

    public void cancel() {
      times[slot] = NEVER;
    }

    /** When it fires, or {@link #NEVER}. */
    public long time() {
      return times[slot];
    }
  }
}
