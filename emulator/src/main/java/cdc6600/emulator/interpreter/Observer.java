package cdc6600.emulator.interpreter;

import cdc6600.emulator.timing.Flight;

/** Follows the central processor instruction by instruction. */
public interface Observer {
  /** The instruction at P is about to issue. A debugger may rest here, and change the machine. */
  default void approaching() {}

  /** An instruction has run; registers and memory show its effect. */
  void executed(Flight flight);

  /** An exchange jump has waited so many of the program's cycles for the units to finish. */
  default void exchanging(long draining) {}
}
