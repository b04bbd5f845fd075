package cdc6600.scope.file;

/** One item of a deck or of a file seen as text: a line, or a separator. */
public sealed interface Card permits Line, Card.Separator {
  /** The 7/8/9 card. */
  Separator END_OF_RECORD = new Separator(0);

  /** The 7/8/9 card of level 17. */
  Separator END_OF_FILE = new Separator(LogicalRecord.END_OF_FILE_LEVEL);

  /** Ends a record at a level from 0 to 16, or a file at level 17 (octal). */
  record Separator(int level) implements Card {
    public boolean endsFile() {
      return level == LogicalRecord.END_OF_FILE_LEVEL;
    }
  }
}
