package cdc6600.pascal.optimiser;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Loop;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Range;
import cdc6600.pascal.ir.Region;
import org.jspecify.annotations.Nullable;

/** Moves what is the same on every turn out of a loop that has no calls. */
final class Hoisting {
  /** More values than this would only be stored before the loop and loaded inside it. */
  private static final int MOST_HOISTED = 16;

  private final Loop loop;
  private final Changes changes;
  private int hoisted;

  /** Whether the first turn has done nothing yet that a fault would have to come after. */
  private boolean untouched = true;

  /** The latest test that stays in the loop. */
  private @Nullable Node keptCheck;

  Hoisting(Loop loop) {
    this.loop = loop;
    this.changes = new Changes(loop);
  }

  void run() {
    // A loop that writes nothing can only be waiting for a PP to change memory.
    if (changes.isEmpty()) {
      return;
    }
    for (Block block : loop.blocks()) {
      if (loop.alwaysRuns(block)) {
        for (Node node : block.takeNodes()) {
          if (hoisted < MOST_HOISTED
              && isInvariant(node)
              && (isHarmless(node) || comesFirst(node))) {
            hoisted++;
            loop.preheader().insertBeforeEnd(node);
          } else {
            keep(block.append(node));
          }
        }
      }
    }
  }

  private void keep(Node node) {
    if (node.op().isCheck()) {
      untouched &= keptCheck == null || keptCheck.line() == node.line();
      keptCheck = node;
    } else if (node.op().hasEffect() && node.op() != Op.JUMP) {
      untouched = false;
    }
  }

  /** A fault may overtake a test only if both would be reported alike. */
  private boolean comesFirst(Node node) {
    if (!untouched || keptCheck == null) {
      return untouched;
    }
    boolean sameLine = keptCheck.line() == node.line();
    untouched = sameLine && (!node.op().isCheck() || keptCheck.error() == node.error());
    return untouched;
  }

  private boolean isInvariant(Node node) {
    boolean movable =
        node.op() == Op.LOAD
            ? !changes.writes(node.region())
            : node.op().isArithmetic() || node.op().isCheck();
    for (int i = 0; movable && i < node.inputCount(); i++) {
      movable = loop.isInvariant(node.input(i));
    }
    return movable;
  }

  /** Whether it could do no harm even where the program would not have done it. */
  private static boolean isHarmless(Node node) {
    return switch (node.op()) {
      case LOAD -> node.a().is(0) || node.a().op() == Op.STACK_TOP || node.region() == Region.FIXED;
      case MULTIPLY ->
          node.a().range().within(Range.INTEGER) && node.b().range().within(Range.INTEGER);
      default -> !node.op().mayFault() && !node.op().isCheck();
    };
  }
}
