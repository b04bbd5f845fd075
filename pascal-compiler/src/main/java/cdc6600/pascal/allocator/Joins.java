package cdc6600.pascal.allocator;

import cdc6600.pascal.ir.Block;
import cdc6600.pascal.ir.Loop;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides what the registers hold where paths meet, and makes each path comply. */
final class Joins {
  private final Liveness liveness;
  private final Homes homes;
  private final Emitter emitter;
  private final Registers registers;

  Joins(Liveness liveness, Homes homes, Emitter emitter, Registers registers) {
    this.liveness = liveness;
    this.homes = homes;
    this.emitter = emitter;
    this.registers = registers;
  }

  /** The registers at the start of each turn of a loop. */
  RegisterFile atHeader(Loop loop, LoopPlan plan) {
    RegisterFile file = new RegisterFile();
    for (Map.Entry<Node, Register> entry : plan.carried().entrySet()) {
      Node value = entry.getKey();
      boolean isPhi = !loop.isInvariant(value);
      file.put(entry.getValue(), value, isPhi && !liveness.hasHome(value));
      if (isPhi && !loop.isInvariant(loop.next(value))) {
        registers.prefer(loop.next(value), entry.getValue());
      }
    }
    return file;
  }

  /** The registers after a choice, given those at the end of each of the block's predecessors. */
  RegisterFile atJoin(Block block, List<RegisterFile> arriving, LoopPlan plan) {
    RegisterFile file = new RegisterFile();
    for (Node phi : block.phis()) {
      Register pin = plan.pinOf(phi.cell());
      if (pin != null) {
        file.put(pin, phi, !liveness.hasHome(phi));
      }
    }
    plan.carried()
        .forEach(
            (value, register) -> {
              if (!RegisterSets.contains(plan.pinned(), register) && holders(arriving, value) > 0) {
                keep(block, arriving, value, register, file);
              }
            });
    Node end = block.end();
    if (end.op() == Op.RETURN && !block.hasCall() && holders(arriving, end.a()) > 0) {
      keep(block, arriving, end.a(), Linkage.RETURN_ADDRESS, file);
    }
    int model = modelEdge(block);
    for (Register register : arriving.get(model).inUse()) {
      Node value = arriving.get(model).valueIn(register);
      if (holders(arriving, value) == arriving.size()) {
        keep(block, arriving, value, register, file);
      }
    }
    for (Node phi : block.phis()) {
      placePhi(phi, arriving, model, plan, file);
    }
    return file;
  }

  /** An edge without code needs no jump of its own, so it is the one that should stay so. */
  private static int modelEdge(Block block) {
    for (int edge = 0; edge < block.predecessors().size(); edge++) {
      if (block.predecessors().get(edge).nodes().size() == 1) {
        return edge;
      }
    }
    return 0;
  }

  private static int holders(List<RegisterFile> files, Node value) {
    int count = 0;
    for (RegisterFile file : files) {
      count += file.find(value) == null ? 0 : 1;
    }
    return count;
  }

  private void keep(
      Block block, List<RegisterFile> arriving, Node value, Register register, RegisterFile file) {
    boolean wanted = value.isFixed() || liveness.liveIn(block).contains(value);
    if (wanted && file.isFree(register) && file.find(value) == null) {
      boolean dirty = false;
      for (RegisterFile other : arriving) {
        Register at = other.find(value);
        dirty |= at != null && other.isDirty(at);
      }
      file.put(register, value, dirty);
    }
  }

  /** A phi that gets no register is in its cell, as each of its operands was. */
  private void placePhi(
      Node phi, List<RegisterFile> arriving, int model, LoopPlan plan, RegisterFile file) {
    List<@Nullable Register> choices = new ArrayList<>();
    choices.add(registers.preference(phi));
    choices.add(arriving.get(model).find(phi.input(model)));
    int loads = 0;
    for (int edge = 0; edge < arriving.size(); edge++) {
      Register at = arriving.get(edge).find(phi.input(edge));
      choices.add(at);
      loads += at == null && Homes.needsLoad(phi.input(edge)) ? 1 : 0;
    }
    choices.add(Register.X6);
    // Inside a loop it is worth a load on one path to spare it on the other.
    boolean placed = plan.pinOf(phi.cell()) != null || loads > (phi.block().loop() == null ? 0 : 1);
    for (Register register : choices) {
      if (!placed && register != null && suits(register, phi, plan, file)) {
        file.put(register, phi, !liveness.hasHome(phi));
        placed = true;
      }
    }
  }

  private static boolean suits(Register register, Node phi, LoopPlan plan, RegisterFile file) {
    return file.isFree(register)
        && !RegisterSets.contains(plan.pinned(), register)
        && (register.isX() || phi.isNarrow());
  }

  /** Writes the code that takes an edge from one state of the registers to the other. */
  void conform(RegisterFile from, Block target, int edge, RegisterFile to, int untouchable) {
    for (Register register : from.inUse()) {
      Node value = from.valueIn(register);
      Register kept = to.find(value);
      if (from.isDirty(register)
          && (kept == null || !to.isDirty(kept))
          && liveness.liveIn(target).contains(value)) {
        homes.save(value, register);
      }
    }
    Shuffle shuffle = new Shuffle(from, homes, emitter);
    for (int rest = untouchable; rest != 0; rest &= rest - 1) {
      shuffle.keep(RegisterSets.first(rest));
    }
    for (Register register : to.inUse()) {
      Node value = to.valueIn(register);
      boolean isPhi = value.op() == Op.PHI && value.block() == target;
      shuffle.want(register, isPhi ? value.input(edge) : value);
    }
    shuffle.emit();
  }
}
