package cdc6600.scope.station.protocol;

/** What the station can have CIO do to a circular buffer. In assembly, {@code B.name}. */
public final class BufferAction {
  public static final int KEEP = 0;

  /** Put words in at IN. */
  public static final int FILL = 1;

  /** Take words out at OUT. */
  public static final int DRAIN = 2;

  /** Empty it: set IN and OUT to FIRST. */
  public static final int RESET = 3;

  private BufferAction() {}
}
