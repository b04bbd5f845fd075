package cdc6600.emulator.timing;

/** When each memory bank comes free. A bank serves its references in program order. */
public final class Banks {
  private final long[] free = new long[Figures.BANKS];

  /**
   * Books the bank of an address that enters the stunt box at {@code cycle}.
   *
   * @return how many cycles the address spends in the hopper
   */
  public int book(int address, long cycle) {
    if (bookAtOnce(free, address, cycle)) {
      return 0;
    }
    int bank = address & (Figures.BANKS - 1);
    int turns = ((int) (free[bank] - cycle) + Figures.HOPPER_TURN - 1) / Figures.HOPPER_TURN;
    int wait = turns * Figures.HOPPER_TURN;
    free[bank] = cycle + wait + Figures.BANK_BUSY;
    return wait;
  }

  /** Books the bank only if it is free, given {@link #freeCycles}. */
  public static boolean bookAtOnce(long[] free, int address, long cycle) {
    int bank = address & (Figures.BANKS - 1);
    if (free[bank] > cycle) {
      return false;
    }
    free[bank] = cycle + Figures.BANK_BUSY;
    return true;
  }

  /** The live array, which translated code holds as a constant. */
  public long[] freeCycles() {
    return free;
  }
}
