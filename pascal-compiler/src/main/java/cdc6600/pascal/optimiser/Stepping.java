package cdc6600.pascal.optimiser;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Displacement;
import cdc6600.pascal.ir.Graph;
import cdc6600.pascal.ir.Loop;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replaces an address that a loop computes from its counter by one that it steps. */
final class Stepping {
  /** Each takes a register for the whole of the loop. */
  private static final int MOST_ADDRESSES = 3;

  private static final int DEEPEST = 6;

  private final Graph graph;
  private final Loop loop;
  private final Map<Node, Node> stepped = new HashMap<>();

  Stepping(Graph graph, Loop loop) {
    this.graph = graph;
    this.loop = loop;
  }

  void run() {
    List<Node> accesses = new ArrayList<>();
    for (Block block : loop.blocks()) {
      for (Node node : block.nodes()) {
        if (node.op() == Op.LOAD || node.op() == Op.STORE) {
          accesses.add(node);
        }
      }
    }
    for (Node access : accesses) {
      Node address = access.a();
      boolean computed = address.op() == Op.INDEX || address.op() == Op.MULTIPLY;
      // Only an address that is used on the first turn is sure to start out within 18 bits.
      boolean sure = loop.alwaysRuns(access.block());
      if (computed && sure && stepped.size() < MOST_ADDRESSES && !stepped.containsKey(address)) {
        Range stride = stride(address, DEEPEST);
        if (stride.low() == stride.high() && stride.low() != 0 && stride.within(Range.NARROW)) {
          stepped.put(address, step(address, stride.low()));
        }
      }
      access.setInput(0, stepped.getOrDefault(address, address));
    }
  }

  /** What a value gains from turn to turn: a single number, if it is linear in the counters. */
  private Range stride(Node value, int depth) {
    if (loop.isInvariant(value)) {
      return new Range(0, 0);
    }
    if (depth == 0) {
      return Range.ANY;
    }
    return switch (value.op()) {
      case PHI -> counterStride(value);
      case ASSIGN -> stride(value.a(), depth - 1);
      case ADD, INDEX, SUBTRACT ->
          Intervals.of(
              value.op() == Op.INDEX ? Op.ADD : value.op(),
              stride(value.a(), depth - 1),
              stride(value.b(), depth - 1));
      case MULTIPLY ->
          value.b().isConstant()
              ? Intervals.of(Op.MULTIPLY, stride(value.a(), depth - 1), value.b().range())
              : Range.ANY;
      default -> Range.ANY;
    };
  }

  private Range counterStride(Node phi) {
    if (phi.block() != loop.header()) {
      return Range.ANY;
    }
    Node next = loop.next(phi).origin();
    return next.op() == Op.ADD && next.a() == phi && next.b().isConstant()
        ? next.b().range()
        : Range.ANY;
  }

  private Node step(Node address, long stride) {
    Node first = onFirstTurn(address);
    Node phi = graph.node(Op.PHI, address.line(), first, first).withRange(Range.NARROW);
    loop.header().insert(0, phi);
    Node next =
        graph.node(Op.OFFSET, address.line(), phi).withDisplacement(Displacement.of(stride));
    Block latch = loop.latch();
    // Before the closing jump, so that the way back needs no code of its own.
    (latch.predecessors().size() == 1 ? latch.predecessors().get(0) : latch).insertBeforeEnd(next);
    phi.setInput(loop.header().predecessors().indexOf(latch), next);
    return phi;
  }

  private Node onFirstTurn(Node value) {
    if (loop.isInvariant(value)) {
      return value;
    }
    return switch (value.op()) {
      case PHI -> loop.initial(value);
      case ASSIGN -> onFirstTurn(value.a());
      default ->
          loop.preheader()
              .insertBeforeEnd(
                  graph.node(
                      value.op(), value.line(), onFirstTurn(value.a()), onFirstTurn(value.b())));
    };
  }
}
