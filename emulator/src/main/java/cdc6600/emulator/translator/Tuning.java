package cdc6600.emulator.translator;

/**
 * When to translate, and how much timing to remember. None of it affects a result.
 *
 * @param warmUp instructions to interpret before the translator is loaded at all
 * @param threshold visits that make a word hot
 * @param rows rows that the timetable may have before it starts afresh
 */
public record Tuning(long warmUp, long threshold, int rows) {
  /** A short job never pays for loading ASM, nor lukewarm code for HotSpot's time. */
  public static final Tuning USUAL = new Tuning(100_000, 10_000, 1 << 15);

  public static final Tuning NEVER = new Tuning(Long.MAX_VALUE, Long.MAX_VALUE, 0);
}
