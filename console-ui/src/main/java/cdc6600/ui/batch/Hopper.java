package cdc6600.ui.batch;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.peripheral.card.PunchedCard;
import cdc6600.scope.file.Card;
import cdc6600.scope.file.Card.Separator;
import cdc6600.scope.file.Line;
import cdc6600.ui.host.HostException;
import cdc6600.ui.host.HostText;
import cdc6600.ui.host.Keypunch;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Host text as plain 80-column cards and a 6/7/8/9 card, punched when the first is wanted. */
final class Hopper implements Iterator<PunchedCard> {
  private final Supplier<HostText> data;
  private final CharacterSet characterSet;
  private final Consumer<String> warnings;
  private @Nullable Iterator<PunchedCard> cards;

  Hopper(Supplier<HostText> data, CharacterSet characterSet, Consumer<String> warnings) {
    this.data = data;
    this.characterSet = characterSet;
    this.warnings = warnings;
  }

  @Override
  public boolean hasNext() {
    return cards().hasNext();
  }

  @Override
  public PunchedCard next() {
    return cards().next();
  }

  private Iterator<PunchedCard> cards() {
    if (cards == null) {
      cards = punch(data.get()).iterator();
    }
    return cards;
  }

  private List<PunchedCard> punch(HostText text) {
    List<PunchedCard> deck = new ArrayList<>();
    for (Card card : new Keypunch(characterSet, warnings).punch(text)) {
      if (card instanceof Separator separator) {
        deck.add(separator.endsFile() ? PunchedCard.END_OF_FILE : PunchedCard.END_OF_RECORD);
      } else {
        String line = ((Line) card).text(CharacterSet.ASCII).stripTrailing();
        if (line.length() > PunchedCard.COLUMNS) {
          throw new HostException(
              text.name()
                  + ":"
                  + (deck.size() + 1)
                  + ": a deadstart tape reads cards of 80 columns, and this line has "
                  + line.length());
        }
        deck.add(PunchedCard.ofText(CharacterSet.ASCII.encode(line)));
      }
    }
    deck.add(PunchedCard.END_OF_INFORMATION);
    return deck;
  }
}
