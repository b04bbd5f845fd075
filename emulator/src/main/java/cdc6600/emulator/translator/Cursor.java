package cdc6600.emulator.translator;

/** All the timing state of translated code, but for the banks. */
final class Cursor {
  /** The current row of the {@link Timetable}. */
  int row;

  /** The cycle from which that row counts. */
  long cycle;

  long instructions;

  /** The cycle from which a backward jump ends the run. */
  long limit;
}
