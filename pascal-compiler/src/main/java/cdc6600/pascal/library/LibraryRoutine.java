package cdc6600.pascal.library;

/**
 * The library routines that compiled code calls.
 *
 * <p>Each is called like an outermost Pascal routine under option X4: one word for each argument,
 * in X0 onward, and a result in X6. A file, a string and a result variable go by address. A string
 * starts at the left of a word.
 */
public enum LibraryRoutine {
  /** (): first call of a main program, with its frame set up and A0 still the field length. */
  START("P.INIT", 0, false),
  /** (): flushes the files and ends the step. Does not return. */
  END("P.END", 0, false),
  /** (): the procedure {@code halt}. Does not return. */
  HALT("P.HALT", 0, false),
  /** (number of a {@link RuntimeError}, value at fault). Does not return. */
  FAULT("P.FAULT", 2, false),

  /** (file, name, shape, place in the heading from 1): once for each file of the heading. */
  BIND("P.BIND", 4, false),
  /** (low, high): releases each local file whose variable lies at low or above and below high. */
  RELEASE("P.RELSE", 2, false),
  /** (file, name, shape). The first reset or rewrite of a local file creates it. */
  RESET("P.RESET", 3, false),
  /** (file, name, shape). */
  REWRITE("P.REWRT", 3, false),
  /** (file, n): {@code rewrite(f, n)}. */
  REWRITE_SEGMENT("P.RWSEG", 2, false),
  /** (file, n). */
  GET_SEGMENT("P.GTSEG", 2, false),
  /** (file). */
  PUT_SEGMENT("P.PTSEG", 1, false),
  /** (file that is not text). */
  GET("P.GET", 1, false),
  /** (file that is not text). */
  PUT("P.PUT", 1, false),

  /** (text file): the character in the window, which then moves on. Serves for {@code get} too. */
  READ_CHAR("P.RDCHR", 1, true),
  /** (text file): an integer. */
  READ_INTEGER("P.RDINT", 1, true),
  /** (text file): a real. */
  READ_REAL("P.RDREL", 1, true),
  /** (text file). */
  READ_LINE("P.RDLN", 1, false),

  /** (text file, character): a character without a width. Serves for {@code put} too. */
  PUT_CHAR("P.PTCHR", 2, false),
  /** (text file, character, width). */
  WRITE_CHAR("P.WRCHR", 3, false),
  /** (text file, value, width). */
  WRITE_INTEGER("P.WRINT", 3, false),
  /** (text file, any word, width). */
  WRITE_OCTAL("P.WROCT", 3, false),
  /** (text file, value, width). */
  WRITE_BOOLEAN("P.WRBOO", 3, false),
  /** (text file, value, width): floating form. */
  WRITE_REAL("P.WRREL", 3, false),
  /** (text file, value, width, digits after the point). */
  WRITE_FIXED("P.WRFIX", 4, false),
  /** (text file, string, length, width). */
  WRITE_STRING("P.WRSTR", 4, false),
  /** (text file). */
  WRITE_LINE("P.WRLN", 1, false),
  /** (text file). */
  PAGE("P.PAGE", 1, false),
  /** (text file, lines). */
  LINE_LIMIT("P.LIMIT", 2, false),

  /** (words, at least 1): the address of a heap variable. Lowers B4. */
  NEW("P.NEW", 1, true),
  /** (pointer, the words that {@link #NEW} was given). Releases its files, and may raise B4. */
  DISPOSE("P.DISP", 2, false),

  /** (real): a real. */
  SIN("P.SIN", 1, true),
  /** (real): a real. */
  COS("P.COS", 1, true),
  /** (real): a real. */
  ARCTAN("P.ATAN", 1, true),
  /** (real): a real. */
  EXP("P.EXP", 1, true),
  /** (real): a real. */
  LN("P.LN", 1, true),
  /** (real): a real. */
  SQRT("P.SQRT", 1, true),

  /** (): the job's central processor time in milliseconds. */
  CLOCK("P.CLOCK", 0, true),
  /** (): an alfa. */
  DATE("P.DATE", 0, true),
  /** (): an alfa. */
  TIME("P.TIME", 0, true),
  /** (string, length). */
  MESSAGE("P.MSG", 2, false);

  /** The library's name, for LDSET. */
  public static final String LIBRARY = "PASCLIB";

  private final String entry;
  private final int arguments;
  private final boolean hasResult;

  LibraryRoutine(String entry, int arguments, boolean hasResult) {
    this.entry = entry;
    this.arguments = arguments;
    this.hasResult = hasResult;
  }

  /** Returns the name of the entry point. */
  public String entry() {
    return entry;
  }

  /** Returns the number of arguments. */
  public int arguments() {
    return arguments;
  }

  /** Returns whether the routine leaves a result in X6. */
  public boolean hasResult() {
    return hasResult;
  }
}
