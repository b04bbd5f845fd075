package cdc6600.scope.station;

/**
 * Where a job has got to.
 *
 * @param name empty until the deck has been read
 * @param controlPoint 1 to 7, or 0 if the job has none
 * @param statement the control statement in progress
 */
public record JobStatus(
    long ticket, String name, State state, int controlPoint, String statement, long cpMillis) {
  /** The stages of a job. */
  public enum State {
    IN_READER,
    QUEUED,
    /** 1AJ is at work for it: loading, dumping, or staging a tape. */
    ADVANCING,
    WAITING_FOR_STORAGE,
    /** Its program is in central memory, and computes or waits its turn. */
    RUNNING,
    PAUSED,
    ROLLED_OUT,
    PRINTING
  }
}
