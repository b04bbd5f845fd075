package cdc6600.scope.station.spool;

import cdc6600.scope.file.RecordFile;

/** The first page of a printout: the job's name, each character drawn large with itself. */
public final class Banner {
  private static final int ROWS = 7;
  private static final int COLUMNS = 5;

  /** A dot is two print positions wide, as these are half as wide as they are high. */
  private static final int DOT = 2;

  private static final int GAP = 3;
  private static final int MARGIN = 10;
  private static final int LINES_ABOVE = 6;

  private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

  /** For each character, its rows from the top, as two octal digits each. */
  private static final String[] SHAPES = {
    "16212137212121", "36212136212136", "16212020202116", "36212121212136", // A B C D
    "37202036202037", "37202036202020", "16212027212117", "21212137212121", // E F G H
    "16040404040416", "07020202022214", "21222430242221", "20202020202037", // I J K L
    "21332525212121", "21312523212121", "16212121212116", "36212136202020", // M N O P
    "16212121252215", "36212136242221", "17202016010136", "37040404040404", // Q R S T
    "21212121212116", "21212121211204", "21212125253321", "21211204122121", // U V W X
    "21211204040404", "37010204102037", "16212325312116", "04140404040416", // Y Z 0 1
    "16210102041037", "36010116010136", "02061222370202", "37203601012116", // 2 3 4 5
    "06102036212116", "37010204101010", "16212116212116", "16212117010214", // 6 7 8 9
  };

  private Banner() {}

  /** Returns the page for a name of letters and digits, as a rewound print file. */
  public static RecordFile of(String name, String caption) {
    RecordFile page = new RecordFile();
    for (int n = 0; n < LINES_ABOVE; n++) {
      page.writeLine(" ");
    }
    for (int row = 0; row < ROWS; row++) {
      page.writeLine(row(name, row));
    }
    page.writeLine("-" + " ".repeat(MARGIN) + caption);
    page.rewind();
    return page;
  }

  private static String row(String name, int row) {
    StringBuilder text = new StringBuilder(" ".repeat(1 + MARGIN));
    for (int n = 0; n < name.length(); n++) {
      char character = name.charAt(n);
      int dots = Integer.parseInt(SHAPES[CHARACTERS.indexOf(character)], 2 * row, 2 * row + 2, 8);
      for (int position = COLUMNS * DOT - 1; position >= 0; position--) {
        text.append(((dots >> (position / DOT)) & 1) == 0 ? ' ' : character);
      }
      text.append(" ".repeat(GAP));
    }
    return text.toString().stripTrailing();
  }
}
