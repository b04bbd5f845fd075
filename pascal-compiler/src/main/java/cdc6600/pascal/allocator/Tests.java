package cdc6600.pascal.allocator;

import cdc6600.emulator.instruction.Opcode;
import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Op;
import cdc6600.pascal.ir.Range;
import cdc6600.pascal.ir.Register;

/** Chooses the conditional jump for a branch or a run-time test. */
final class Tests {
  private final Registers registers;
  private final Emitter emitter;
  private final Faults faults;

  Tests(Registers registers, Emitter emitter, Faults faults) {
    this.registers = registers;
    this.emitter = emitter;
    this.faults = faults;
  }

  /** Whether both operands of a test fit B registers. */
  static boolean isNarrow(Node test) {
    return (test.a().isNarrow() || test.bounds().within(Range.NARROW))
        && (test.b().isNarrow() || test.otherBounds().within(Range.NARROW));
  }

  void check(Node check) {
    Register value = check.error().hasValue() ? registers.inXorB(check.input(2)) : Register.B0;
    MachineInstruction jump = jump(check).as(MachineInstruction.Role.CHECK).keeping(value);
    emitter.add(jump.at(faults.label(jump, check.error(), value)));
  }

  /** Writes what must come before the jump, and returns the jump, which has no target yet. */
  MachineInstruction jump(Node test) {
    boolean byB = isNarrow(test) && (isInB(test.a()) || isInB(test.b()));
    MachineInstruction jump = byB ? comparingB(test) : testingX(test);
    registers.release(test);
    return emitter.stamp(jump.as(MachineInstruction.Role.BARRIER));
  }

  private boolean isInB(Node value) {
    Register at = registers.file().findAnywhere(value);
    return at != null && at.isB() && (!value.isConstant() || registers.file().find(value) == at);
  }

  private MachineInstruction comparingB(Node test) {
    Node shown = test.input(test.inputCount() - 1);
    boolean shows = test.op() == Op.CHECK;
    Register a = registers.inB(test.a(), !shows || test.a() != shown);
    Register b = registers.inB(test.b(), !shows || test.b() != shown);
    Opcode opcode =
        switch (test.condition()) {
          case EQUAL -> Opcode.EQ;
          case NOT_EQUAL -> Opcode.NE;
          case LESS -> Opcode.LT;
          case NOT_LESS -> Opcode.GE;
        };
    return new MachineInstruction(opcode, a, b, null);
  }

  private MachineInstruction testingX(Node test) {
    Opcode opcode =
        switch (test.condition()) {
          case EQUAL -> Opcode.ZR;
          case NOT_EQUAL -> Opcode.NZ;
          case LESS -> Opcode.NG;
          case NOT_LESS -> Opcode.PL;
        };
    return new MachineInstruction(opcode, Register.B0, difference(test), null);
  }

  private Register difference(Node test) {
    if (test.b().is(0)) {
      return registers.inX(test.a());
    }
    if (test.a().is(0) && test.condition().isEquality()) {
      return registers.inX(test.b());
    }
    Register a = registers.inX(test.a());
    Register b = registers.inX(test.b());
    Register difference = registers.scratch();
    emitter.add(Opcode.INTEGER_DIFFERENCE, difference, a, b);
    return difference;
  }
}
