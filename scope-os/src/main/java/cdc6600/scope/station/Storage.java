package cdc6600.scope.station;

import cdc6600.scope.station.protocol.Sizes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The map of central memory. A field goes in the first gap that holds it. A claim that has to wait
 * holds up those behind it, so that small jobs cannot keep a large one out for ever.
 */
final class Storage {
  /** One job's field, or its wish for one. */
  static final class Claim {
    private static final int WAITING = -1;

    final JobEntry owner;
    final int length;
    private int origin = WAITING;
    private int stale;

    private Claim(JobEntry owner, int length) {
      this.owner = owner;
      this.length = length;
    }

    boolean isGranted() {
      return origin != WAITING;
    }

    /** RA. */
    int origin() {
      return origin;
    }

    /** How many of its first words an earlier field may have covered. The rest are still zero. */
    int stale() {
      return stale;
    }
  }

  private final int end;

  /** No field has yet reached this address. */
  private int untouched = Sizes.SYSTEM;

  private final List<Claim> granted = new ArrayList<>();
  private final List<Claim> waiting = new ArrayList<>();

  /** Makes a map that gives out the words above the system's tables, at most so many. */
  Storage(int words) {
    end = Sizes.SYSTEM + words;
  }

  /** Asks for a field. Its owner is woken when it is granted. */
  Claim claim(JobEntry owner, int length) {
    Claim claim = new Claim(owner, length);
    waiting.add(claim);
    reconsider();
    return claim;
  }

  /** Puts the waiting claims in the order of their owners' ranks, which may have changed. */
  void reconsider() {
    waiting.sort(Comparator.comparing(claim -> claim.owner.rank()));
    grant();
  }

  /** Frees a field, or withdraws the wish for it. */
  void release(Claim claim) {
    granted.remove(claim);
    waiting.remove(claim);
    grant();
  }

  /** The job that is next in line. */
  Optional<JobEntry> firstWaiting() {
    return waiting.isEmpty() ? Optional.empty() : Optional.of(waiting.get(0).owner);
  }

  private void grant() {
    while (!waiting.isEmpty() && place(waiting.get(0))) {
      waiting.remove(0).owner.wake();
    }
  }

  private boolean place(Claim claim) {
    int origin = Sizes.SYSTEM;
    int index = 0;
    while (index < granted.size() && granted.get(index).origin - origin < claim.length) {
      origin = granted.get(index).origin + granted.get(index).length;
      index++;
    }
    if (origin + claim.length > end) {
      return false;
    }
    claim.origin = origin;
    claim.stale = Math.min(claim.length, untouched - origin);
    untouched = Math.max(untouched, origin + claim.length);
    granted.add(index, claim);
    return true;
  }
}
