package cdc6600.emulator.cp;

import cdc6600.emulator.memory.CentralMemory;

/** The central processor, as the rest of the machine sees it. It starts out stopped. */
public final class CentralProcessor {
  public CentralProcessor(CentralMemory memory, Engine engine) {}

  /**
   * Runs until it stops, or until the first taken jump that ends at or after {@code time}. So it
   * may overshoot; it does nothing if it is there already.
   */
  public void runUntil(long time) {
    throw new UnsupportedOperationException();
  }

  /** Runs until {@code time}, then swaps the registers with the package at an absolute address. */
  public void exchangeJump(int address, long time) {
    throw new UnsupportedOperationException();
  }

  /** The program address, relative to RA. It is zero after an error exit. */
  public int p() {
    return 0;
  }

  public boolean isStopped() {
    return true;
  }

  /** The cycle that the processor has reached. */
  public long time() {
    return 0;
  }

  /** Instructions issued since deadstart, passes included. */
  public long instructions() {
    return 0;
  }

  /** Minor cycles spent running since deadstart; stops and exchanges do not count. */
  public long cycles() {
    return 0;
  }
}
