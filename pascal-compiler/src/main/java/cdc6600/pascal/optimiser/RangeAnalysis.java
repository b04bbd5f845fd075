package cdc6600.pascal.optimiser;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Condition;
import cdc6600.pascal.ir.Graph;
import cdc6600.pascal.ir.Loop;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Range;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds the range of each integer, and drops the tests and jumps that it decides. Declared ranges
 * are not trusted, as a variable may never have been set.
 */
final class RangeAnalysis extends Rewriter {
  private final Facts facts;
  private final Map<Block, Block> neverTaken = new LinkedHashMap<>();

  RangeAnalysis(Graph graph) {
    super(graph);
    facts = new Facts(graph);
  }

  @Override
  void run() {
    super.run();
    if (!neverTaken.isEmpty()) {
      neverTaken.forEach(Block::unlinkFrom);
      graph.analyse();
    }
  }

  @Override
  void enter(Block block) {
    Node branch = Facts.branchInto(block);
    if (branch != null) {
      facts.learn(Facts.conditionIn(block, branch), branch, block);
    }
    for (Node phi : block.phis()) {
      Loop loop = block.headedLoop();
      phi.withRange(loop == null ? union(phi, block) : Induction.rangeOf(phi, loop, facts));
    }
  }

  private Range union(Node phi, Block block) {
    Range range = facts.of(phi.a(), block.predecessors().get(0));
    for (int edge = 1; edge < phi.inputCount(); edge++) {
      range = range.union(facts.of(phi.input(edge), block.predecessors().get(edge)));
    }
    return range;
  }

  @Override
  Node rewrite(Node node) {
    if (node.inputCount() == 0 || node.op() == Op.PHI) {
      return node;
    }
    Range a = facts.of(node.a(), block());
    if (node.op() == Op.CHECK_RANGE) {
      return checkRange(node, a);
    }
    Range b = node.inputCount() > 1 ? facts.of(node.b(), block()) : Range.ANY;
    node.withBounds(a, b);
    return switch (node.op()) {
      case CHECK -> check(node, a, b);
      case BRANCH -> branch(node, a, b);
      default -> value(node.withRange(Intervals.of(node.op(), a, b)), a);
    };
  }

  private Node value(Node node, Range a) {
    if (node.op().isArithmetic() && node.range().low() == node.range().high()) {
      return number(node.range().low());
    }
    boolean masks = node.op() == Op.AND && node.b().isConstant();
    return masks
            && Long.bitCount(node.b().word() + 1) == 1
            && a.within(new Range(0, node.b().number()))
        ? node.a()
        : node;
  }

  private Node checkRange(Node check, Range known) {
    Range allowed = check.bounds();
    if (known.within(allowed)) {
      return nothing();
    }
    learnWithin(check.a(), allowed.low(), allowed.high());
    return check.withBounds(allowed, known);
  }

  /** A test of {@code i + 1} tells of i too. */
  private void learnWithin(Node value, long low, long high) {
    facts.learn(value, block(), facts.of(value, block()).clip(low, high));
    if (value.op() == Op.ADD && value.b().isConstant()) {
      Range term = Intervals.of(Op.SUBTRACT, new Range(low, high), value.b().range());
      facts.learn(value.a(), block(), facts.of(value.a(), block()).clip(term.low(), term.high()));
    }
  }

  private Node check(Node check, Range a, Range b) {
    Condition passed = check.condition().negated();
    if (Intervals.proves(passed, a, b)) {
      return nothing();
    }
    facts.learn(passed, check, block());
    return check;
  }

  private Node branch(Node branch, Range a, Range b) {
    boolean always = Intervals.proves(branch.condition(), a, b);
    if (!always && !Intervals.proves(branch.condition().negated(), a, b)) {
      return branch;
    }
    neverTaken.put(block(), block().successors().get(always ? 1 : 0));
    return emit(Op.JUMP);
  }
}
