package cdc6600.emulator.timing;

/**
 * Every figure of the model but the units' own times, which are in the instruction table. Times are
 * minor cycles. Those marked reconstructed rest on no source that was seen.
 */
public final class Figures {
  /** Words that a loop may have and stay in the stack; the eighth is the one on its way. */
  public static final int STACK_WORDS = 7;

  /** From starting on the stack's newest word to the arrival of the next. */
  public static final int FETCH = 8;

  /** Idle cycles between a word's last parcel and a word new to the stack. Reconstructed. */
  public static final int NEW_WORD_GAP = 3;

  /** Added to a conditional jump that leaves the stack. */
  public static final int OUT_OF_STACK = 6;

  /** Added to a conditional jump that is not taken. Reconstructed. */
  public static final int NOT_TAKEN = 2;

  public static final int BANKS = 32;
  public static final int BANK_BUSY = 10;

  /** How often an address that its bank refused comes round the hopper. */
  public static final int HOPPER_TURN = 3;

  /** The least time between two addresses entering the stunt box. Reconstructed. */
  public static final int ADDRESS_SPACING = 2;

  /** From the bank's accepting a load to the word's arrival in Xi. Reconstructed. */
  public static final int LOAD = 5;

  /** From the bank's accepting a store until Xi may be reserved again. Reconstructed. */
  public static final int STORE = 7;

  /** An exchange jump, once the units are idle. */
  public static final int EXCHANGE = 40;

  private Figures() {}
}
