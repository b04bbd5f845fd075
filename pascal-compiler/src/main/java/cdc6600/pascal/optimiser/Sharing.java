package cdc6600.pascal.optimiser;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Loop;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds common subexpressions, loads and tests among the latest nodes. It forgets older ones, and
 * all at a call, as keeping a value for that long costs more than making it again.
 */
final class Sharing {
  private static final int REMEMBERED = 32;

  /** How far a value may be used from where it is made. */
  enum Reach {
    BLOCK,
    DOMINATORS
  }

  private record Entry(Node node, Block block) {}

  private final Reach reach;
  private final List<Entry> latest = new ArrayList<>();

  Sharing(Reach reach) {
    this.reach = reach;
  }

  /** Blocks come in order, so every path from a dominator has been seen, except round a cycle. */
  void enter(Block block) {
    Loop loop = block.headedLoop();
    if (reach == Reach.BLOCK || block.isTangled() || (loop != null && loop.hasCalls())) {
      latest.clear();
    } else if (loop != null) {
      latest.removeIf(entry -> isAccess(entry.node()));
    }
  }

  /** Returns an earlier value that will do for the node, or else the node. */
  Node share(Node node, Block block) {
    Op op = node.op();
    if (op.isCall()) {
      latest.clear();
    } else if (op == Op.ASSIGN || op == Op.STORE) {
      latest.removeIf(entry -> isAccess(entry.node()) && overwrites(node, entry.node()));
      if (op == Op.STORE) {
        remember(node, block);
      }
    } else if (op.isArithmetic() || op == Op.LOAD || op == Op.CHECK) {
      for (int i = latest.size() - 1; i >= 0; i--) {
        Node earlier = latest.get(i).node();
        if (matches(earlier, node) && latest.get(i).block().dominates(block)) {
          return earlier.op() == Op.STORE ? earlier.b() : earlier;
        }
      }
      remember(node, block);
    }
    return node;
  }

  private void remember(Node node, Block block) {
    if (latest.size() == REMEMBERED) {
      latest.remove(0);
    }
    latest.add(new Entry(node, block));
  }

  private static boolean isAccess(Node node) {
    return node.op() == Op.LOAD || node.op() == Op.STORE;
  }

  private static boolean overwrites(Node write, Node access) {
    if (!write.region().overlaps(access.region())) {
      return false;
    }
    return write.op() == Op.ASSIGN
        || write.a() != access.a()
        || !write.displacement().symbol().equals(access.displacement().symbol())
        || write.displacement().offset() == access.displacement().offset();
  }

  private static boolean matches(Node earlier, Node node) {
    if (earlier.op() != node.op() && !(earlier.op() == Op.STORE && node.op() == Op.LOAD)) {
      return false;
    }
    for (int i = 0; i < node.inputCount(); i++) {
      if (earlier.input(i).origin() != node.input(i).origin()) {
        return false;
      }
    }
    return earlier.condition() == node.condition()
        && earlier.displacement().equals(node.displacement());
  }
}
