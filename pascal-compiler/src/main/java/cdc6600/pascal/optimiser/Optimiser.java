package cdc6600.pascal.optimiser;

import cdc6600.pascal.ir.Graph;
import cdc6600.pascal.ir.Loop;

/** Makes a graph ready for the register allocator. */
public final class Optimiser {
  private Optimiser() {}

  /** Runs every pass. */
  public static void optimise(Graph graph) {
    new Promotion(graph).run();
    new Simplification(graph, Sharing.Reach.DOMINATORS).run();
    DeadCode.remove(graph);
    new RangeAnalysis(graph).run();
    for (Loop loop : graph.loops()) {
      if (loop.isInnermost() && !loop.hasCalls()) {
        new Hoisting(loop).run();
        new Stepping(graph, loop).run();
      }
    }
    new Expansion(graph).run();
    // What is known of a hoisted value holds only inside its loop, so it must not be shared beyond.
    new Simplification(graph, Sharing.Reach.BLOCK).run();
    DeadCode.remove(graph);
  }

  /** Does only what the allocator cannot do without. */
  public static void expand(Graph graph) {
    new Expansion(graph).run();
  }
}
