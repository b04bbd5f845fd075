package cdc6600.emulator.cp;

/** The ways to run 6600 code. Both give the same registers, memory and cycle counts. */
public enum Engine {
  INTERPRETER(Long.MAX_VALUE, Long.MAX_VALUE),
  /** Interprets too, but compiles the code that runs often to JVM bytecode. */
  TRANSLATOR(3_000_000, 10_000);

  public static final Engine DEFAULT = TRANSLATOR;

  /** Instructions to interpret before the translator is loaded, which a short job never earns. */
  final long warmUp;

  /** Visits that make a word hot. */
  final long threshold;

  Engine(long warmUp, long threshold) {
    this.warmUp = warmUp;
    this.threshold = threshold;
  }
}
