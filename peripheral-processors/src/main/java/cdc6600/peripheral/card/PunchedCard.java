package cdc6600.peripheral.card;

import java.util.Arrays;

/** An 80-column card. Each column is 12 bits, as {@link Hollerith} describes. */
public final class PunchedCard {
  public static final int COLUMNS = 80;

  /** The 7/8/9 card. */
  public static final PunchedCard END_OF_RECORD = ofColumns(00007);

  /** The 6/7/9 card. */
  public static final PunchedCard END_OF_FILE = ofColumns(00015);

  /** The 6/7/8/9 card, which ends a deck. */
  public static final PunchedCard END_OF_INFORMATION = ofColumns(00017);

  /** The columns up to the last that was given; the rest are blank. */
  private final short[] columns;

  private PunchedCard(int length) {
    if (length > COLUMNS) {
      throw new IllegalArgumentException("a card has 80 columns, not " + length);
    }
    columns = new short[length];
  }

  /** Returns a card with these punches in its first columns. */
  public static PunchedCard ofColumns(int... punches) {
    PunchedCard card = new PunchedCard(punches.length);
    for (int n = 0; n < punches.length; n++) {
      card.columns[n] = (short) (punches[n] & 07777);
    }
    return card;
  }

  /** Returns a card punched with up to 80 characters of display code. */
  public static PunchedCard ofText(byte[] displayCodes) {
    int[] punches = new int[displayCodes.length];
    Arrays.setAll(punches, n -> Hollerith.punches(displayCodes[n]));
    return ofColumns(punches);
  }

  /** Returns the punches in a column, counted from 0. */
  public int column(int index) {
    return index < columns.length ? columns[index] : 0;
  }
}
