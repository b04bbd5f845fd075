package cdc6600.ui.debug;

import cdc6600.emulator.clock.EventClock;
import cdc6600.emulator.cp.CentralProcessor;
import cdc6600.emulator.cp.Engine;
import cdc6600.emulator.memory.CentralMemory;
import java.util.BitSet;

/** A central processor with RA 0, all of memory and no exit modes, and breakpoints to stop it. */
final class BareMachine {
  private final CentralMemory memory = new CentralMemory();
  private final CentralProcessor processor = new CentralProcessor(memory, Engine.DEFAULT);
  private final BitSet breakpoints = new BitSet();

  BareMachine() {
    processor.registers().fl = CentralMemory.SIZE;
  }

  CentralMemory memory() {
    return memory;
  }

  CentralProcessor processor() {
    return processor;
  }

  BitSet breakpoints() {
    return breakpoints;
  }

  /** Runs to a stop or a breakpoint. */
  void go() {
    if (breakpoints.isEmpty()) {
      start();
      processor.runUntil(EventClock.NEVER);
    } else {
      step(Long.MAX_VALUE);
    }
  }

  /** Runs so many instructions, or fewer if a stop or a breakpoint comes first. */
  void step(long count) {
    start();
    for (long n = 0; n < count && !processor.isStopped() && (n == 0 || !isAtBreakpoint()); n++) {
      processor.step();
    }
  }

  boolean isAtBreakpoint() {
    return processor.parcel() == 0 && breakpoints.get(processor.p());
  }

  private void start() {
    if (processor.isStopped()) {
      processor.startAt(processor.p());
    }
  }
}
