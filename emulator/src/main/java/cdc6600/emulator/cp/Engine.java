package cdc6600.emulator.cp;

/** The ways to run 6600 code. Both give the same registers, memory and cycle counts. */
public enum Engine {
  INTERPRETER,
  /** Interprets too, but compiles the code that runs often to JVM bytecode. */
  TRANSLATOR;

  public static final Engine DEFAULT = TRANSLATOR;
}
