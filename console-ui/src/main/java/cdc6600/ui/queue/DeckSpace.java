package cdc6600.ui.queue;

/** Counts the bytes of all the decks that a server holds in memory. */
public final class DeckSpace {
  private final long most;
  private long used;

  DeckSpace(long most) {
    this.most = most;
  }

  /** Takes the space if there is that much. */
  public synchronized boolean tryTake(int bytes) {
    boolean fits = used + bytes <= most;
    if (fits) {
      used += bytes;
    }
    return fits;
  }

  /** Takes the space for a deck that has been admitted already. */
  synchronized void take(int bytes) {
    used += bytes;
  }

  public synchronized void release(int bytes) {
    used -= bytes;
  }
}
