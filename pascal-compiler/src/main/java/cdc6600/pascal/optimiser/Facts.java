package cdc6600.pascal.optimiser;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Condition;
import cdc6600.pascal.ir.Graph;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What tests and jumps have shown about values, each from one block on. */
final class Facts {
  /** Looking further back finds little, and would cost the square of a routine's length. */
  private static final int MOST_CONSULTED = 8;

  private record Fact(Block block, Range range, @Nullable Fact earlier) {}

  private final @Nullable Fact[] latest;

  Facts(Graph graph) {
    latest = new Fact[graph.nodeCount()];
  }

  /** The range of a value in a block, as far as the analysis has got. */
  Range of(Node value, Block block) {
    Fact fact = value.op().floats() ? null : latest[value.id()];
    for (int i = 0; fact != null && i < MOST_CONSULTED; i++) {
      if (fact.block().dominates(block)) {
        return fact.range();
      }
      fact = fact.earlier();
    }
    return value.range();
  }

  void learn(Node value, Block block, Range range) {
    if (!value.op().floats() && !of(value, block).within(range)) {
      latest[value.id()] = new Fact(block, range, latest[value.id()]);
    }
  }

  /** Notes that a condition holds of the operands of a test. */
  void learn(Condition condition, Node test, Block block) {
    Range a = of(test.a(), block);
    Range b = of(test.b(), block);
    learn(test.a(), block, Intervals.given(condition, true, a, b));
    learn(test.b(), block, Intervals.given(condition, false, b, a));
  }

  /** The jump that alone leads to a block, if there is one and it has a condition. */
  static @Nullable Node branchInto(Block block) {
    List<Block> sources = block.predecessors();
    return sources.size() == 1 && sources.get(0).end().op() == Op.BRANCH
        ? sources.get(0).end()
        : null;
  }

  /** What holds of a branch's operands in one of its two successors. */
  static Condition conditionIn(Block successor, Node branch) {
    boolean taken = branch.block().successors().get(0) == successor;
    return taken ? branch.condition() : branch.condition().negated();
  }
}
