package cdc6600.pascal.optimiser;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Cell;
import cdc6600.pascal.ir.Loop;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Region;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a loop may write. */
final class Changes {
  private final Set<Region> written = new HashSet<>();
  private @Nullable Node call;
  private boolean exposed;

  /** The changes made by a loop's own blocks. */
  Changes(Loop loop) {
    for (Block block : loop.blocks()) {
      for (Node node : block.nodes()) {
        if (node.op() == Op.ASSIGN || node.op() == Op.STORE) {
          written.add(node.region());
          exposed |= node.region().overlaps(Region.UNKNOWN);
        } else if (node.op().isCall() && !node.callSite().library()) {
          call = node;
        }
      }
    }
  }

  /** Adds those of an inner loop. */
  void include(Changes inner) {
    written.addAll(inner.written);
    exposed |= inner.exposed;
    call = call == null ? inner.call : call;
  }

  boolean isEmpty() {
    return written.isEmpty();
  }

  /** Whether an assignment or a store may reach the region. */
  boolean writes(Region region) {
    return written.contains(region)
        || (region == Region.UNKNOWN && exposed)
        || (written.contains(Region.UNKNOWN) && region.overlaps(Region.UNKNOWN));
  }

  boolean affects(Cell cell) {
    return writes(cell) || (call != null && cell.isDisturbedBy(call));
  }
}
