package cdc6600.ui.debug;

import java.util.List;

/** What is being debugged. It stands still except in {@link #resume}. */
interface Machine extends AutoCloseable {
  /** The central processor, if it holds the program. */
  Central central() throws BadCommand;

  /** The ten peripheral processors. */
  List<Peripheral> peripherals() throws BadCommand;

  /** Runs until a sentry, an error or the end stops it. */
  Stop resume() throws BadCommand;

  /** Stops it soon. Any thread may call this. */
  void interrupt();

  @Override
  void close();
}
