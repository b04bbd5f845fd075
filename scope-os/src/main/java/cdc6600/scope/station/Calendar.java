package cdc6600.scope.station;

import cdc6600.emulator.word.DisplayCode;
import cdc6600.scope.job.Stamps;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** The date and the time of day: a setting, plus what MTR's clock has counted since. */
public final class Calendar {
  private static final int MILLIS_PER_SECOND = 1000;

  private LocalDateTime atDeadstart;
  private long millis;
  private long[] text = {};

  public Calendar(LocalDateTime atDeadstart) {
    this.atDeadstart = atDeadstart.withNano(0);
  }

  public LocalDateTime now() {
    return atDeadstart.plusSeconds(millis / MILLIS_PER_SECOND);
  }

  public void set(LocalDateTime now) {
    atDeadstart = now.truncatedTo(ChronoUnit.SECONDS).minusSeconds(millis / MILLIS_PER_SECOND);
    text = new long[0];
  }

  /** The time since deadstart. */
  long millis() {
    return millis;
  }

  /** Takes a reading of MTR's clock. */
  void advanceTo(long newMillis) {
    if (newMillis / MILLIS_PER_SECOND != millis / MILLIS_PER_SECOND) {
      text = new long[0];
    }
    millis = newMillis;
  }

  /** The date, the time of day and the Julian date, as TIM gives them. */
  long[] text() {
    if (text.length == 0) {
      LocalDateTime now = now();
      int julian = Math.floorMod(now.getYear(), 100) * 1000 + now.getDayOfYear();
      text =
          new long[] {
            DisplayCode.packName(" " + Stamps.date(now.toLocalDate()) + " "),
            DisplayCode.packName(" " + Stamps.time(now)),
            DisplayCode.packName("     " + Integer.toString(100_000 + julian).substring(1))
          };
    }
    return text;
  }
}
