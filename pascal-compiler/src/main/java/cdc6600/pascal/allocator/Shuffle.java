package cdc6600.pascal.allocator;

import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Register;
import java.util.ArrayList;
import java.util.List;

/** Puts several values into given registers at once. All other registers may be lost. */
final class Shuffle {
  private final RegisterFile file;
  private final Homes homes;
  private final Emitter emitter;
  private final List<Move> moves = new ArrayList<>();
  private final List<Fill> fills = new ArrayList<>();

  /** The registers that hold what they should. */
  private int settled;

  private record Move(Register to, Register from) {}

  private record Fill(Register to, Node value) {}

  Shuffle(RegisterFile file, Homes homes, Emitter emitter) {
    this.file = file;
    this.homes = homes;
    this.emitter = emitter;
  }

  void want(Register to, Node value) {
    Register from = value.isFixed() ? file.find(value) : file.findAnywhere(value);
    if (from == to) {
      keep(to);
    } else if (from == null || (value.isFixed() && value.isNarrow())) {
      fills.add(new Fill(to, value));
    } else {
      moves.add(new Move(to, from));
    }
  }

  /** Says that a register must be left as it is. */
  void keep(Register register) {
    settled |= register.bit();
  }

  void emit() {
    while (!moves.isEmpty()) {
      moveOne();
    }
    // These need one of X1 to X5 on the way, so they go before the loads that end there.
    for (Fill fill : fills) {
      if (needsDetour(fill)) {
        loadByDetour(fill);
      }
    }
    for (Fill fill : fills) {
      if (!needsDetour(fill)) {
        homes.bringBack(fill.value(), fill.to());
      }
    }
  }

  private void moveOne() {
    for (int i = 0; i < moves.size(); i++) {
      Move move = moves.get(i);
      if (!isSource(move.to())) {
        moves.remove(i);
        Register from = move.from();
        if (from.isX() && !isSource(from) && !RegisterSets.contains(settled, from)) {
          emitter.move(move.to(), from);
        } else {
          emitter.copy(move.to(), from);
        }
        keep(move.to());
        return;
      }
    }
    // Only cycles are left. X7 opens one.
    Register opened = moves.get(0).from();
    emitter.copy(Register.X7, opened);
    moves.replaceAll(move -> move.from() == opened ? new Move(move.to(), Register.X7) : move);
  }

  private boolean isSource(Register register) {
    for (Move move : moves) {
      if (move.from() == register) {
        return true;
      }
    }
    return false;
  }

  private static boolean needsDetour(Fill fill) {
    return Homes.needsLoad(fill.value()) && !RegisterSets.contains(RegisterSets.LOADING, fill.to());
  }

  private void loadByDetour(Fill fill) {
    int free = RegisterSets.LOADING & ~settled;
    // One that has held nothing lately lets the load be scheduled early.
    int idle = free & ~file.occupied();
    Register through = free == 0 ? Register.X1 : last(idle == 0 ? free : idle);
    if (free == 0) {
      emitter.copy(Register.X7, through);
    }
    homes.bringBack(fill.value(), through);
    emitter.copy(fill.to(), through);
    if (free == 0) {
      emitter.copy(through, Register.X7);
    }
  }

  private static Register last(int set) {
    return RegisterSets.first(Integer.highestOneBit(set));
  }
}
