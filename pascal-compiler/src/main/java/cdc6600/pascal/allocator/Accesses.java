package cdc6600.pascal.allocator;

import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Register;

/** Chooses the instructions that read and write variables. */
final class Accesses {
  private final Liveness liveness;
  private final Registers registers;
  private final Emitter emitter;

  Accesses(Liveness liveness, Registers registers, Emitter emitter) {
    this.liveness = liveness;
    this.registers = registers;
    this.emitter = emitter;
  }

  /** A fetch, or a phi without a register, can wait for its first use unless its cell changes. */
  void fetch(Node node) {
    if (!liveness.hasHome(node) && registers.file().find(node) == null) {
      Register to = registers.take(RegisterSets.LOADING, registers.preference(node));
      emitter.load(registers.define(node, to), node.cell());
    }
  }

  void load(Node node) {
    Register base = registers.inXorB(node.a());
    Register to = registers.result(node, RegisterSets.LOADING);
    emitter.set(to.partner(), base, node.displacement()).touching(node.region());
  }

  void store(Node node) {
    Register base = registers.inXorB(node.a());
    Register from = toStoreRegister(node.b(), node.b() != node.a());
    emitter.set(from.partner(), base, node.displacement()).touching(node.region());
    registers.release(node);
  }

  private Register toStoreRegister(Node value, boolean onlyUse) {
    Register at =
        registers.file().find(value) == Register.X6 ? Register.X6 : registers.inXorB(value);
    if (at == Register.X6) {
      return at;
    }
    Register through = registers.storeRegister();
    transfer(through, value, at, onlyUse);
    return through;
  }

  private void transfer(Register to, Node value, Register at, boolean onlyUse) {
    if (onlyUse && registers.mayTake(value, at)) {
      emitter.move(to, at);
    } else if (to != at) {
      emitter.copy(to, at);
    }
  }

  void assign(Node node) {
    Register pin = registers.plan().pinOf(node.cell());
    if (pin != null) {
      assignPinned(node, pin);
    } else if (registers.survives(node) && !node.a().isFixed()) {
      assignAndKeep(node);
    } else {
      Register at = registers.inXorB(node.a());
      Register through = at == Register.X6 ? at : registers.storeRegister();
      boolean redirected = registers.mayTake(node.a(), at) && emitter.redirect(at, through);
      emitter.store(node.cell(), redirected ? through : at, through);
      registers.release(node);
    }
  }

  /** The new value of the variable takes over its operand's register if it can. */
  private void assignAndKeep(Node node) {
    Register at = registers.inXorB(node.a());
    boolean mayTake = registers.mayTake(node.a(), at);
    registers.release(node);
    Register wanted = registers.preference(node);
    boolean granted =
        wanted != null && registers.isFree(wanted) && (wanted.isX() || node.isNarrow());
    Register kept;
    if (wanted != null && granted) {
      kept = wanted;
      transfer(kept, node.a(), at, true);
    } else if (mayTake) {
      boolean toSix = registers.isFree(Register.X6) && emitter.redirect(at, Register.X6);
      kept = toSix ? Register.X6 : at;
    } else {
      kept = registers.take(RegisterSets.ALLOCATED_X, Register.X6);
      transfer(kept, node.a(), at, false);
    }
    registers.define(node, kept);
    emitter.store(node.cell(), kept, kept == Register.X6 ? kept : registers.storeRegister());
  }

  /** Nothing is stored, but the old value must move out if it is still wanted. */
  private void assignPinned(Node node, Register pin) {
    Register at = registers.inXorB(node.a());
    RegisterFile file = registers.file();
    if (!file.isFree(pin) && registers.survives(file.valueIn(pin))) {
      Register refuge = registers.take(RegisterSets.ALLOCATED_X, null);
      emitter.copy(refuge, pin);
      file.put(refuge, file.valueIn(pin), true);
    }
    file.clear(pin);
    transfer(pin, node.a(), at, true);
    registers.release(node);
    registers.define(node, pin);
  }
}
