package cdc6600.pascal.allocator;

import cdc6600.emulator.instruction.Opcode;
import cdc6600.pascal.ir.Displacement;
import cdc6600.pascal.ir.Register;
import cdc6600.pascal.ir.Symbol;
import cdc6600.pascal.library.LibraryRoutine;
import cdc6600.pascal.library.RuntimeError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The words that failed tests jump to. They follow the routine's code. */
final class Faults {
  private static final Symbol ENTRY = new Symbol.External(LibraryRoutine.FAULT.entry());

  private record Fault(int line, RuntimeError error, Register value, List<Residence> residences) {}

  private final Map<Fault, Symbol> labels = new LinkedHashMap<>();

  /** The label of the word that reports an error and the value in a register. */
  Displacement label(MachineInstruction check, RuntimeError error, Register value) {
    Fault fault = new Fault(check.line(), error, value, check.residences());
    return Displacement.of(labels.computeIfAbsent(fault, unseen -> new Symbol.Local()));
  }

  void emitAll(Emitter emitter, List<MachineInstruction> code) {
    labels.forEach(
        (fault, label) -> {
          emitter.continueIn(code, fault.residences());
          emitter.atLine(fault.line());
          emitter.label(label);
          report(emitter, fault.error(), fault.value());
        });
  }

  /** Fills a word. The library finds the error's number by the address that RJ plants. */
  static void report(Emitter emitter, RuntimeError error, Register value) {
    emitter.copy(Register.X1, value).as(MachineInstruction.Role.BARRIER);
    emitter
        .add(Opcode.RJ, Register.B0, null, null)
        .at(Displacement.of(ENTRY))
        .as(MachineInstruction.Role.BARRIER);
    emitter.add(MachineInstruction.data(error.number()));
  }
}
