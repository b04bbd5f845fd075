package cdc6600.emulator.translator;

import cdc6600.emulator.timing.Scoreboard;
import cdc6600.emulator.timing.Snapshot;

/**
 * The scoreboard's state as a step is about to issue.
 *
 * @param elapsed cycles since the latest taken jump
 */
record Situation(Program program, Region region, int step, Snapshot snapshot, int elapsed) {
  /**
   * Brings a scoreboard from here to the start of a later step, with no jump taken and no bank
   * busy.
   *
   * @param cycle when the latest taken jump ended
   */
  void replay(Scoreboard scoreboard, long cycle, int until) {
    scoreboard.restore(snapshot, cycle + elapsed);
    for (int n = step; n < until; n++) {
      scoreboard.issue(region.steps().get(n).operation().demands);
      arrive(scoreboard, region.steps().get(n + 1));
    }
  }

  /** Moves a scoreboard on to a step from the one before it. */
  static void arrive(Scoreboard scoreboard, Step step) {
    if (step.startsWord()) {
      scoreboard.fallInto(step.address());
    }
  }
}
