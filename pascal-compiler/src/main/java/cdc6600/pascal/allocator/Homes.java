package cdc6600.pascal.allocator;

import cdc6600.pascal.ir.Cell;
import cdc6600.pascal.ir.Frame;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Register;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Where each value is kept when it is not in a register: its own cell, or a word of the frame. */
final class Homes {
  /** Words are tried in turn, a few for each value, so that a crowded frame costs no more. */
  private static final int MOST_TRIED = 16;

  private final Frame frame;
  private final Liveness liveness;
  private final Emitter emitter;
  private final Map<Node, Cell> spilled = new HashMap<>();
  private final Deque<SpillWord> words = new ArrayDeque<>();

  private record SpillWord(int offset, int busyUntil) {}

  Homes(Frame frame, Liveness liveness, Emitter emitter) {
    this.emitter = emitter;
    this.frame = frame;
    this.liveness = liveness;
  }

  /** Stores a value that has no copy in memory. */
  void save(Node value, Register from) {
    emitter.store(of(value), from, Register.X7);
  }

  /** Whether a value comes back by a load, and so only into one of X1 to X5. */
  static boolean needsLoad(Node value) {
    return !fixedPart(value).isFixed() || Emitter.isLiteral(fixedPart(value));
  }

  void bringBack(Node value, Register to) {
    if (fixedPart(value).isFixed()) {
      emitter.constant(to, fixedPart(value));
    } else {
      emitter.load(to, of(value));
    }
  }

  /** A variable that was given a constant is as good as that constant. */
  private static Node fixedPart(Node value) {
    return value.op() == Op.ASSIGN ? value.a() : value;
  }

  private Cell of(Node value) {
    return liveness.hasHome(value) ? value.cell() : spilled.computeIfAbsent(value, this::spill);
  }

  private Cell spill(Node value) {
    int offset = freeWord(liveness.earliest(value));
    words.addLast(new SpillWord(offset, liveness.latest(value)));
    return Cell.inFrame(offset);
  }

  private int freeWord(int from) {
    for (int tried = Math.min(words.size(), MOST_TRIED); tried > 0; tried--) {
      SpillWord word = words.removeFirst();
      if (word.busyUntil() < from) {
        return word.offset();
      }
      words.addLast(word);
    }
    return frame.allocate(1);
  }
}
