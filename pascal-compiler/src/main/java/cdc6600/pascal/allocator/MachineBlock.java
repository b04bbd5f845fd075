package cdc6600.pascal.allocator;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Symbol;
import cdc6600.pascal.tree.Label;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instructions of a block. Its closing jumps wait until the blocks have been laid out. */
final class MachineBlock {
  final Symbol label;
  final List<MachineInstruction> code = new ArrayList<>();

  /** Goes to the first successor; otherwise the second is next. */
  @Nullable MachineInstruction branch;

  /** The variables that are in registers as the block ends. */
  List<Residence> residences = List.of();

  MachineBlock(Block block) {
    Label landing = block.landing();
    label = landing == null ? new Symbol.Local() : new Symbol.Landing(landing);
  }
}
