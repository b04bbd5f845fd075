package cdc6600.scope.file;

/** Follows the writes to a file that is more than scratch space. */
public interface WriteWatcher {
  WriteWatcher NONE = new WriteWatcher() {};

  /** Comes before each write, and may refuse it with a {@link WriteRefusedException}. */
  default void beforeWrite(boolean appending) {}

  /** Whether the watcher takes these words in place of the file. */
  default boolean takes(long[] words, int offset, int count) {
    return false;
  }

  default void recordEnds() {}
}
