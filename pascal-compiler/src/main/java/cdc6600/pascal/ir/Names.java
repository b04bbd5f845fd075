package cdc6600.pascal.ir;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.emulator.word.DisplayCode;

/** Identifiers as the running program holds them. */
public final class Names {
  private Names() {}

  /** An identifier in display code, ten characters to a word, filled with blanks. */
  public static long[] pack(String identifier) {
    return DisplayCode.pack(CharacterSet.ASCII.encode(identifier), DisplayCode.BLANK);
  }
}
