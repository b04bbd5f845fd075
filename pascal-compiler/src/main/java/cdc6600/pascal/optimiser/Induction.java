package cdc6600.pascal.optimiser;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Condition;
import cdc6600.pascal.ir.Loop;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Range;

/**
 * Finds the range of a loop's variable from how it is stepped and from the test that ends a turn.
 */
final class Induction {
  /** With steps this small, no run is long enough to move a variable by {@link #FARTHEST}. */
  private static final Range SMALL_STEP = Range.NARROW;

  private static final long FARTHEST = 1L << 54;
  private static final int DEEPEST = 6;

  private final Loop loop;
  private final Node phi;
  private final Facts facts;

  private Induction(Loop loop, Node phi, Facts facts) {
    this.loop = loop;
    this.phi = phi;
    this.facts = facts;
  }

  static Range rangeOf(Node phi, Loop loop, Facts facts) {
    return new Induction(loop, phi, facts).range();
  }

  private Range range() {
    Range initial = before(loop.initial(phi));
    Range step = distance(loop.next(phi), DEEPEST);
    Range reach = Range.ANY;
    if (step.within(SMALL_STEP)) {
      long low = initial.low() - (step.low() < 0 ? FARTHEST : 0);
      reach = Range.of(low, initial.high() + (step.high() > 0 ? FARTHEST : 0));
    }
    Range stepped = Intervals.of(Op.ADD, passingTests(phi, reach), step);
    return initial.union(passingTests(loop.next(phi), reach.clip(stepped.low(), stepped.high())));
  }

  /** By how much a value exceeds the variable's at the start of the turn. */
  private Range distance(Node value, int depth) {
    if (value == phi) {
      return new Range(0, 0);
    }
    if (depth == 0 || loop.isInvariant(value)) {
      return Range.ANY;
    }
    if (value.op() == Op.ASSIGN) {
      return distance(value.a(), depth - 1);
    }
    if (value.op() == Op.PHI && value.inputCount() == 2) {
      return distance(value.a(), depth - 1).union(distance(value.b(), depth - 1));
    }
    if ((value.op() == Op.ADD || value.op() == Op.SUBTRACT) && loop.isInvariant(value.b())) {
      return Intervals.of(value.op(), distance(value.a(), depth - 1), before(value.b()));
    }
    return Range.ANY;
  }

  /** Narrows the range of a value by the tests that it has passed when the loop goes round. */
  private Range passingTests(Node value, Range known) {
    Range range = known;
    for (Block block : loop.blocks()) {
      if (loop.alwaysRuns(block)) {
        Node branch = Facts.branchInto(block);
        if (branch != null) {
          range = given(Facts.conditionIn(block, branch), branch, value, range);
        }
        for (Node node : block.nodes()) {
          if (node.op() == Op.CHECK_RANGE && node.a().origin() == value.origin()) {
            range = range.clip(node.bounds().low(), node.bounds().high());
          }
        }
      }
    }
    return range;
  }

  private Range given(Condition condition, Node branch, Node value, Range range) {
    boolean first = branch.a() == value;
    Node limit = first ? branch.b() : branch.a();
    return (first || branch.b() == value) && loop.isInvariant(limit)
        ? Intervals.given(condition, first, range, before(limit))
        : range;
  }

  private Range before(Node invariant) {
    return facts.of(invariant, loop.preheader());
  }
}
