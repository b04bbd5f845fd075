package cdc6600.pascal.ir;

import cdc6600.pascal.tree.Label;
import cdc6600.pascal.tree.Routine;
import java.util.List;

/** An address that is not known until the code has been laid out or loaded. */
public sealed interface Symbol {
  /** The places from which data is counted. */
  enum Origin implements Symbol {
    ABSOLUTE,
    /** The common block of the global variables. */
    GLOBALS,
    /** The start of the routine's frame, as a distance from B6. */
    FRAME
  }

  /** The entry point of a declared routine. */
  record Entry(Routine routine) implements Symbol {}

  /** Where a jump out of a routine arrives. */
  record Landing(Label label) implements Symbol {}

  /** An entry point of the run-time library. */
  record External(String name) implements Symbol {}

  /** Constant words. */
  record Literal(List<Long> words) implements Symbol {}

  /** A place in the code of one routine. */
  final class Local implements Symbol {}
}
