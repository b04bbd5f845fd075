package cdc6600.scope.file;

/** Receives a file's contents from {@link RecordFile#scan}. */
public interface RecordVisitor<E extends Exception> {
  /** The size of every part of a record but the last, which is also a full tape block. */
  int PART_WORDS = 01000;

  /** The next {@code count} words of a record. The array is used again after the call. */
  void words(long[] part, int count) throws E;

  void endRecord(int level) throws E;
}
