package cdc6600.ui.chart;

import static java.util.Objects.requireNonNull;

import cdc6600.emulator.timing.Demands;
import cdc6600.emulator.timing.Flight;
import org.jspecify.annotations.Nullable;

/** The words from a backward jump's target to the jump, and the best sample of their turns. */
final class Loop {
  private static final int TURNS = 3;

  /** A loop that is always left early is not sampled for ever. */
  private static final int MOST_ATTEMPTS = 32;

  final int first;
  int last;
  @Nullable Recording best;

  private final int length;
  private @Nullable Recording current;
  private int attempts;

  Loop(int first, int length) {
    this.first = first;
    this.length = length;
  }

  /** Starts a sample after a jump back, if one is wanted, and says whether it has. */
  boolean startSample(History history, long turn) {
    if (current != null || attempts >= MOST_ATTEMPTS) {
      return false;
    }
    attempts++;
    current = new Recording(history.underWayAt(turn));
    return true;
  }

  /** Adds an instruction to the sample, and says whether that is now complete. */
  boolean record(Flight flight) {
    Recording sample = requireNonNull(current);
    sample.flights.add(flight);
    boolean jumpsBack =
        flight.kind() == Demands.Kind.CONDITIONAL_JUMP
            && flight.instruction().k() == first
            && flight.address() >= first;
    boolean leaves = jumpsBack && !flight.taken() && flight.address() >= last;
    if (leaves || (jumpsBack && flight.taken())) {
      sample.turnEnds.add(sample.flights.size());
    }
    boolean full = sample.turnEnds.size() == TURNS || sample.flights.size() == length;
    // The first turns still feel the code before the loop.
    if (full && !leaves && !sample.interrupted && attempts > 1) {
      attempts = MOST_ATTEMPTS;
    }
    if (full || leaves) {
      endSample();
    }
    return full || leaves;
  }

  void interrupt() {
    requireNonNull(current).interrupted = true;
  }

  void endSample() {
    Recording sample = requireNonNull(current);
    sample.keepWholeTurns();
    if (!sample.flights.isEmpty() && (best == null || merit(sample) >= merit(best))) {
      best = sample;
    }
    current = null;
  }

  private static int merit(Recording sample) {
    return sample.turnEnds.size() + (sample.interrupted ? 0 : TURNS);
  }
}
