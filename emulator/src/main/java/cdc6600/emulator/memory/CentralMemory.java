package cdc6600.emulator.memory;

import cdc6600.emulator.word.Word;
import org.jspecify.annotations.Nullable;

/** The 131,072 words of central memory. Addresses are absolute, and wrap round at the top. */
public final class CentralMemory {
  public static final int SIZE = 0400000;
  public static final int ADDRESS_MASK = SIZE - 1;

  /** Hears of a write to a watched word while the old value is still there. */
  public interface Watcher {
    void beforeWrite(int address, long word);
  }

  private final long[] words = new long[SIZE];
  private final boolean[] watched = new boolean[SIZE];
  private @Nullable Watcher watcher;

  public long read(int address) {
    return words[address & ADDRESS_MASK];
  }

  public void write(int address, long word) {
    int index = address & ADDRESS_MASK;
    long value = word & Word.MASK;
    if (watched[index] && watcher != null) {
      watcher.beforeWrite(index, value);
    }
    words[index] = value;
  }

  /** Names the one watcher, which is the translator. */
  public void setWatcher(Watcher watcher) {
    this.watcher = watcher;
  }

  public void setWatched(int address, boolean watch) {
    watched[address & ADDRESS_MASK] = watch;
  }

  /** The live words, for translated code, which must not store into a watched one. */
  public long[] words() {
    return words;
  }

  /** The live flags that say which words are watched, for translated code. */
  public boolean[] watchedWords() {
    return watched;
  }
}
