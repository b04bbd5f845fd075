package cdc6600.scope.file;

/** Lets large demands be refused while the heap still has room for everything else to go on. */
public final class HostMemory {
  private HostMemory() {}

  /** Whether a quarter of the heap would still be free after so many more bytes. */
  public static boolean hasRoomFor(long bytes) {
    if (fits(bytes)) {
      return true;
    }
    // Much of what is in use may be garbage.
    System.gc();
    return fits(bytes);
  }

  private static boolean fits(long bytes) {
    Runtime heap = Runtime.getRuntime();
    return heap.totalMemory() - heap.freeMemory() + bytes <= heap.maxMemory() / 4 * 3;
  }
}
