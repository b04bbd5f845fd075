package cdc6600.scope.file;

import java.util.function.LongFunction;

/** A ceiling on the words that some files hold together. An end-of-record mark counts as one. */
public final class Quota {
  private final LongFunction<String> refusal;
  private final long reserve;
  private long limit;
  private long used;
  private long exempt;
  private boolean reserveOpen;

  /**
   * Makes a quota.
   *
   * @param reserve what may be used beyond the limit once a write has been refused, so that a
   *     program can still say what went wrong
   * @param refusal the message for a refused write, given the limit
   */
  public Quota(long limit, long reserve, LongFunction<String> refusal) {
    this.limit = limit;
    this.reserve = reserve;
    this.refusal = refusal;
  }

  /** For the system's own files, whose size is bounded in other ways. */
  public static Quota unlimited() {
    return new Quota(Long.MAX_VALUE, 0, Long::toString);
  }

  public void setLimit(long words) {
    limit = words;
  }

  long used() {
    return used;
  }

  /** Lets some writes pass, and adds what they take to every later limit. */
  public void exempting(Runnable writes) {
    long limitBefore = limit;
    long usedBefore = used;
    limit = Long.MAX_VALUE;
    writes.run();
    limit = limitBefore;
    exempt += used - usedBefore;
  }

  /** Takes some of the quota, or gives some back if {@code words} is negative. */
  public void claim(long words) {
    if (words > 0 && used + words - exempt - (reserveOpen ? reserve : 0) > limit) {
      reserveOpen = true;
      throw new WriteRefusedException(refusal.apply(limit));
    }
    used += words;
  }
}
