package cdc6600.emulator.timing;

/** What the scoreboard knows of one register. */
final class RegisterStatus {
  /** When its latest value arrives. */
  long ready;

  /** When it may be reserved again. */
  long free;

  /** When its last reader starts. */
  long read;

  void reserveUntil(long cycle) {
    ready = cycle;
    free = cycle + 1;
  }

  void readAt(long cycle) {
    read = Math.max(read, cycle);
  }
}
