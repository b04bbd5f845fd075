package cdc6600.emulator.timing;

/** Which words the instruction stack holds: a run of addresses, of which the bottom is the last. */
public final class InstructionStack {
  private int top;
  private int bottom;

  InstructionStack() {}

  /** The lowest address held. */
  public int top() {
    return top;
  }

  /** The highest address held. */
  public int bottom() {
    return bottom;
  }

  boolean holds(int address) {
    return address >= top && address <= bottom;
  }

  /** Whether a jump is in stack. The word after the bottom counts, for it is on its way. */
  boolean reaches(int from, int target) {
    return target >= top && target <= bottom + 1 && target - from < Figures.STACK_WORDS;
  }

  /** Takes in the word after the bottom. */
  void push() {
    bottom++;
    top = Math.max(top, bottom - Figures.STACK_WORDS + 1);
  }

  void set(int top, int bottom) {
    this.top = top;
    this.bottom = bottom;
  }
}
