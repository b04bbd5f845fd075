package cdc6600.scope.compass;

/** An address that only the loader will know: the start of a block, or an external symbol. */
record Origin(Kind kind, String name) {
  static final Origin ABSOLUTE = new Origin(Kind.ABSOLUTE, "");
  static final Origin PROGRAM = new Origin(Kind.PROGRAM, "");

  enum Kind {
    ABSOLUTE,
    PROGRAM,
    COMMON,
    EXTERNAL
  }
}
