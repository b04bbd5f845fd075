package cdc6600.ui.chart;

import cdc6600.emulator.timing.Flight;
import java.util.ArrayList;
import java.util.List;

/** The latest instructions of a program. */
public final class History {
  /** More than can issue while one instruction is under way. */
  private static final int LENGTH = 256;

  private final Flight[] ring = new Flight[LENGTH];
  private long count;

  public void add(Flight flight) {
    ring[(int) (count++ % LENGTH)] = flight;
  }

  /** Up to so many of them, oldest first. */
  public List<Flight> latest(int most) {
    List<Flight> flights = new ArrayList<>();
    for (long n = Math.max(0, count - Math.min(most, LENGTH)); n < count; n++) {
      flights.add(ring[(int) (n % LENGTH)]);
    }
    return flights;
  }

  /** Those that have not finished before some cycle. */
  public List<Flight> underWayAt(long cycle) {
    return latest(LENGTH).stream()
        .filter(flight -> flight.isJump() ? flight.result() > cycle : flight.finish() >= cycle)
        .toList();
  }
}
