package cdc6600.ui.host;

/** What the process tells its caller. The worse of two is the larger. */
public final class ExitStatus {
  public static final int NORMAL = 0;

  /** A step failed, even if an EXIT card caught it. */
  public static final int JOB_FAILED = 1;

  /** The call or a host file was bad. */
  public static final int BAD_CALL = 2;

  private ExitStatus() {}
}
