package cdc6600.ui.telnet;

import cdc6600.ui.queue.DeckSpace;
import cdc6600.ui.queue.Limit;
import cdc6600.ui.queue.Limits;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.function.Consumer;

/** The deck that a client is sending. Once refused, the rest of it is skipped. */
final class DeckBuffer {
  private final Limits limits;
  private final DeckSpace space;
  private final Consumer<String> refusals;
  private ByteArrayOutputStream text = new ByteArrayOutputStream();
  private boolean begun;
  private boolean refused;

  DeckBuffer(Limits limits, DeckSpace space, Consumer<String> refusals) {
    this.limits = limits;
    this.space = space;
    this.refusals = refusals;
  }

  boolean isBegun() {
    return begun;
  }

  void add(Input.Line line, boolean blank) {
    begun |= !blank;
    if (!begun || refused) {
      return;
    }
    if (text.size() + line.size() > 1024 * limits.get(Limit.DECK_KB)) {
      refuse("it is larger than the limit of " + limits.get(Limit.DECK_KB) + " KB");
    } else if (space.tryTake(text.size(), line.size())) {
      line.appendTo(text);
    } else {
      refuse("the queue is at its limit of " + limits.get(Limit.QUEUE_KB) + " KB; try again later");
    }
  }

  void refuse(String why) {
    if (!refused) {
      clear();
      begun = true;
      refused = true;
      refusals.accept("Deck refused: " + why + ". All up to the next ~eoi is skipped.");
    }
  }

  /** Gives the deck, unless it was refused, and makes ready for the next. */
  Optional<byte[]> take() {
    Optional<byte[]> deck = begun && !refused ? Optional.of(text.toByteArray()) : Optional.empty();
    clear();
    return deck;
  }

  void clear() {
    space.release(text.size());
    text = new ByteArrayOutputStream();
    begun = false;
    refused = false;
  }
}
