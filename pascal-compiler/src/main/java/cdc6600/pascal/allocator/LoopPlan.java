package cdc6600.pascal.allocator;

import cdc6600.pascal.ir.Cell;
import cdc6600.pascal.ir.Loop;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Register;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which values a loop carries from turn to turn, and in which registers. In an innermost loop
 * without calls a variable may be pinned: its register stands in for it until the loop ends.
 */
final class LoopPlan {
  /** For code outside loops. */
  static final LoopPlan NONE = new LoopPlan();

  private static final List<Register> CARRYING_B = List.of(Register.B2, Register.B3, Register.B5);

  /** X1 to X3 are left for the work of each turn. */
  private static final List<Register> CARRYING_X =
      List.of(Register.X0, Register.X5, Register.X4, Register.X6);

  private final Map<Node, Register> carried = new LinkedHashMap<>();
  private final List<Residence> residences = new ArrayList<>();
  private int registers;
  private int pinned;

  private LoopPlan() {}

  LoopPlan(Loop loop) {
    LoopUses uses = new LoopUses(loop);
    if (uses.losesRegisters()) {
      // Only the counter, which has just been stepped, comes round for nothing.
      uses.candidates().stream()
          .map(LoopUses.Candidate::value)
          .filter(uses::isSteppedLast)
          .findFirst()
          .ifPresent(counter -> carried.put(counter, Register.X6));
      return;
    }
    Deque<Register> freeB = new ArrayDeque<>(CARRYING_B);
    Deque<Register> freeX = new ArrayDeque<>(CARRYING_X.subList(0, loop.isInnermost() ? 4 : 2));
    List<LoopUses.Candidate> candidates = uses.candidates();
    for (LoopUses.Candidate candidate : candidates) {
      if (candidate.isCompared() && candidate.suitsB() && !freeB.isEmpty()) {
        carry(candidate.value(), freeB.remove(), uses);
      }
    }
    for (LoopUses.Candidate candidate : candidates) {
      if (carries(candidate.value())) {
        continue;
      }
      if (candidate.isStored() && freeX.remove(Register.X6)) {
        carry(candidate.value(), Register.X6, uses);
      } else if (candidate.suitsB() && !freeB.isEmpty()) {
        carry(candidate.value(), freeB.remove(), uses);
      } else if (uses.isLoaded(candidate.value()) && freeX.remove(Register.X5)) {
        carry(candidate.value(), Register.X5, uses);
      } else if (!freeX.isEmpty()) {
        carry(candidate.value(), freeX.remove(), uses);
      }
    }
  }

  private void carry(Node value, Register register, LoopUses uses) {
    carried.put(value, register);
    registers |= register.bit();
    if (register != Register.X6 && uses.mayPin(value)) {
      residences.add(new Residence(value.cell(), register));
      pinned |= register.bit();
    }
  }

  /** The header's phis and the invariants that are in registers as each turn starts. */
  Map<Node, Register> carried() {
    return carried;
  }

  boolean carries(Node value) {
    return carried.containsKey(value);
  }

  List<Residence> residences() {
    return residences;
  }

  /** The set of the registers that are reserved for what is carried, though not strictly. */
  int registers() {
    return registers;
  }

  /** The set of the registers that stand in for variables. */
  int pinned() {
    return pinned;
  }

  @Nullable Register pinOf(Cell cell) {
    for (Residence residence : residences) {
      if (residence.cell() == cell) {
        return residence.register();
      }
    }
    return null;
  }
}
