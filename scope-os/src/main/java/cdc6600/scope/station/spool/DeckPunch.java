package cdc6600.scope.station.spool;

import cdc6600.emulator.word.DisplayCode;
import cdc6600.peripheral.card.Hollerith;
import cdc6600.peripheral.card.PunchedCard;
import cdc6600.scope.file.Card;
import cdc6600.scope.file.Card.Separator;
import cdc6600.scope.file.Line;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Punches a deck, a card at a time, and closes it with a 6/7/8/9 card.
 *
 * <p>A line that fits a card and does not end in a blank is punched as it would have been in 1974.
 * For the others there are two punches of our own, which no character has.
 */
public final class DeckPunch implements Iterator<PunchedCard> {
  /** All twelve holes, in column 80: the line goes on in the next card. */
  static final int CONTINUED = 07777;

  /** All but row 9: the line ends here, and the blanks before this column are part of it. */
  static final int LINE_END = 07776;

  private final Iterator<? extends Card> deck;
  private @Nullable Line unfinished;
  private int punched;
  private boolean closed;

  public DeckPunch(List<? extends Card> deck) {
    this.deck = deck.iterator();
  }

  @Override
  public boolean hasNext() {
    return !closed;
  }

  @Override
  public PunchedCard next() {
    if (closed) {
      throw new NoSuchElementException();
    } else if (unfinished != null) {
      return punch(unfinished, punched);
    } else if (!deck.hasNext()) {
      closed = true;
      return PunchedCard.END_OF_INFORMATION;
    }
    Card item = deck.next();
    return item instanceof Line line ? punch(line, 0) : separator(((Separator) item).level());
  }

  private PunchedCard punch(Line line, int start) {
    int left = line.length() - start;
    boolean endsInBlank = left > 0 && line.codeAt(line.length() - 1) == DisplayCode.BLANK;
    int needed = endsInBlank ? left + 1 : left;
    boolean continued = needed > PunchedCard.COLUMNS;
    int characters = continued ? PunchedCard.COLUMNS - 1 : left;
    int[] columns = new int[Math.min(needed, PunchedCard.COLUMNS)];
    for (int n = 0; n < characters; n++) {
      columns[n] = Hollerith.punches(line.codeAt(start + n));
    }
    Arrays.fill(columns, characters, columns.length, continued ? CONTINUED : LINE_END);
    unfinished = continued ? line : null;
    punched = start + characters;
    return PunchedCard.ofColumns(columns);
  }

  /** The 7/8/9 card, with its level in columns 2 and 3. */
  private static PunchedCard separator(int level) {
    return PunchedCard.ofColumns(
        PunchedCard.END_OF_RECORD.column(0),
        Hollerith.punches(DisplayCode.ZERO + level / 010),
        Hollerith.punches(DisplayCode.ZERO + level % 010));
  }
}
