package cdc6600.ui.paper;

import static java.lang.String.format;
import static java.util.Locale.ROOT;

/**
 * The PDF drawing operators for one sheet of 14⅞ by 11 inch continuous stationery, printed at ten
 * characters and six lines to the inch. Lengths are in points.
 */
final class GreenBarSheet {
  static final float WIDTH = 1071;
  static final float HEIGHT = 792;
  static final int COLUMNS = 136;

  /** Of the 66 lines, three stay blank on each side of the fold. */
  static final int LINES = 60;

  /** Names in the page's resources. */
  static final String STATIONERY = "Stationery";

  static final String TYPE = "Type";
  static final String SIGNS = "Signs";

  private static final int LINE = 12;
  private static final int MARGIN = 3 * LINE;
  private static final int BAND = 3 * LINE;
  private static final double PITCH = 7.2;
  private static final double LEFT = (WIDTH - COLUMNS * PITCH) / 2;
  private static final int TRACTOR_STRIP = 36;

  /** The scientific graphics, which Courier lacks, and their codes in the Symbol font. */
  private static final String SIGN_GRAPHICS = "≡≠→∨∧↑↓≤≥¬";

  private static final int[] SIGN_CODES = {
    0272, 0271, 0256, 0332, 0331, 0255, 0257, 0243, 0263, 0330
  };

  /** Their widths in thousandths of the size; each is scaled to Courier's 600. */
  private static final int[] SIGN_WIDTHS = {549, 549, 987, 603, 603, 603, 603, 549, 549, 713};

  private final StringBuilder operators =
      new StringBuilder("/" + STATIONERY + " Do 0.1 0.1 0.14 rg 0.1 0.1 0.14 RG 0.2 w\n");

  /** The blank paper: green bands, the perforated strips and their holes. */
  static String stationery() {
    StringBuilder paper = new StringBuilder();
    paper.append(format(ROOT, "0.996 0.992 0.97 rg 0 0 %.0f %.0f re f\n", WIDTH, HEIGHT));
    paper.append("0.86 0.94 0.85 rg\n");
    for (int top = (int) HEIGHT - MARGIN; top > MARGIN; top -= 2 * BAND) {
      double width = WIDTH - 2 * TRACTOR_STRIP - 8;
      paper.append(
          format(ROOT, "%d %d %.0f %d re f\n", TRACTOR_STRIP + 4, top - BAND, width, BAND));
    }
    for (float middle : new float[] {TRACTOR_STRIP / 2f, WIDTH - TRACTOR_STRIP / 2f}) {
      float edge = middle < TRACTOR_STRIP ? TRACTOR_STRIP : WIDTH - TRACTOR_STRIP;
      paper.append(
          format(ROOT, "0.75 G 0.5 w [2 3] 0 d %.0f 0 m %.0f %.0f l S\n", edge, edge, HEIGHT));
      // Dashes of no length with round ends are the holes, half an inch apart.
      paper.append(
          format(
              ROOT,
              "q 0.8 G 11 w 1 J [0 36] 0 d %.0f 18 m %.0f %.0f l S Q\n",
              middle,
              middle,
              HEIGHT));
    }
    return paper.toString();
  }

  /** Prints at most {@link #COLUMNS} characters on a line, counted from 0. */
  void strike(int line, String text) {
    int baseline = (int) HEIGHT - MARGIN - (line + 1) * LINE + 3;
    operators.append("BT 2 Tr /" + TYPE + " 12 Tf ").append((float) LEFT).append(' ');
    operators.append(baseline).append(" Td (");
    for (int i = 0; i < text.length(); i++) {
      append(text.charAt(i));
    }
    operators.append(") Tj ET\n");
  }

  String operators() {
    return operators.toString();
  }

  private void append(char c) {
    int sign = SIGN_GRAPHICS.indexOf(c);
    if (sign >= 0) {
      double scale = 100.0 * 600 / SIGN_WIDTHS[sign];
      operators.append(
          format(ROOT, ") Tj /%s 12 Tf %.2f Tz (\\%o", SIGNS, scale, SIGN_CODES[sign]));
      operators.append(") Tj /" + TYPE + " 12 Tf 100 Tz (");
    } else if (c == '(' || c == ')' || c == '\\') {
      operators.append('\\').append(c);
    } else {
      operators.append(c);
    }
  }
}
