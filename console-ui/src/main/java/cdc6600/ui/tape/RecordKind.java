package cdc6600.ui.tape;

import cdc6600.scope.file.LogicalRecord;

/** What a record seems to hold. A tape does not say. */
enum RecordKind {
  EMPTY,
  TEXT,
  PROGRAM,
  DATA;

  static RecordKind of(LogicalRecord record) {
    if (record.length() == 0) {
      return EMPTY;
    } else if (record.length() > 1 && LogicalRecord.beginsProgram(record.words()[0])) {
      return PROGRAM;
    }
    return record.isText() ? TEXT : DATA;
  }
}
