package cdc6600.peripheral.printer;

/** The six-bit code of the 3000-series equipment, in which the 501 takes its lines. */
public final class InternalBcd {
  private static final byte[] DISPLAY_CODES = {
    033, 034, 035, 036, 037, 040, 041, 042, // 00-07
    043, 044, 000, 054, 064, 074, 063, 061, // 10-17
    045, 001, 002, 003, 004, 005, 006, 007, // 20-27
    010, 011, 072, 057, 052, 075, 076, 077, // 30-37
    046, 012, 013, 014, 015, 016, 017, 020, // 40-47
    021, 022, 066, 053, 047, 070, 071, 073, // 50-57
    055, 050, 023, 024, 025, 026, 027, 030, // 60-67
    031, 032, 062, 056, 051, 065, 060, 067, // 70-77
  };

  private InternalBcd() {}

  /** Returns the BCD code that prints a display code. It searches, so use it to build a table. */
  public static int of(int displayCode) {
    for (int bcd = 0; bcd < DISPLAY_CODES.length; bcd++) {
      if (DISPLAY_CODES[bcd] == displayCode) {
        return bcd;
      }
    }
    throw new IllegalArgumentException("not a display code: " + displayCode);
  }

  /** Returns the display code of the character that the printer strikes for a BCD code. */
  public static byte displayCode(int bcd) {
    return DISPLAY_CODES[bcd];
  }
}
