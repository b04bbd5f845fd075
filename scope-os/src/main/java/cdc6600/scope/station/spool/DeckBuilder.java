package cdc6600.scope.station.spool;

import static cdc6600.peripheral.card.PunchedCard.COLUMNS;
import static cdc6600.peripheral.card.PunchedCard.END_OF_INFORMATION;
import static cdc6600.peripheral.card.PunchedCard.END_OF_RECORD;

import cdc6600.emulator.word.DisplayCode;
import cdc6600.peripheral.card.Hollerith;
import cdc6600.scope.file.Card;
import cdc6600.scope.file.Line;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes decks of the cards that 1IR has read. It undoes the work of the {@link DeckPunch}. */
public final class DeckBuilder {
  private final byte[] codeOfPunches = new byte[010000];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final byte[] codes = new byte[COLUMNS];
  private final Consumer<List<Card>> decks;
  private List<Card> deck = new ArrayList<>();

  public DeckBuilder(Consumer<List<Card>> decks) {
    this.decks = decks;
    for (int code = 0; code <= DisplayCode.MASK; code++) {
      codeOfPunches[Hollerith.punches(code)] = (byte) code;
    }
  }

  /** Takes the 80 columns of the next card. */
  public void accept(int[] columns) {
    if (columns[0] == END_OF_INFORMATION.column(0)) {
      List<Card> whole = deck;
      deck = new ArrayList<>();
      decks.accept(whole);
    } else if (columns[0] == END_OF_RECORD.column(0)) {
      deck.add(new Card.Separator(digit(columns[1]) * 010 + digit(columns[2])));
    } else {
      addText(columns);
    }
  }

  private void addText(int[] columns) {
    int length = COLUMNS;
    while (length > 0 && columns[length - 1] == 0) {
      length--;
    }
    int last = length == 0 ? 0 : columns[length - 1];
    if (last == DeckPunch.CONTINUED || last == DeckPunch.LINE_END) {
      length--;
    }
    for (int n = 0; n < length; n++) {
      codes[n] = codeOfPunches[columns[n]];
    }
    line.write(codes, 0, length);
    if (last != DeckPunch.CONTINUED) {
      deck.add(Line.of(line.toByteArray()));
      line.reset();
    }
  }

  private int digit(int punches) {
    return codeOfPunches[punches] - DisplayCode.ZERO;
  }
}
