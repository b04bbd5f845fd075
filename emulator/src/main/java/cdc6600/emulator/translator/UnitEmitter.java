package cdc6600.emulator.translator;

import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LXOR;

import cdc6600.emulator.instruction.Opcode;
import cdc6600.emulator.instruction.Unit;
import cdc6600.emulator.interpreter.Operation;
import cdc6600.emulator.word.FloatingAdd;
import cdc6600.emulator.word.FloatingDivide;
import cdc6600.emulator.word.FloatingMultiply;
import cdc6600.emulator.word.FloatingPoint;
import cdc6600.emulator.word.OnesComplement;
import cdc6600.emulator.word.Shifts;
import cdc6600.emulator.word.Word;

/** Writes the work of a functional unit, as calls of the methods that the interpreter calls. */
final class UnitEmitter {
  private final Bytecode code;
  private final Operation operation;
  private final int i;
  private final int j;
  private final int k;

  UnitEmitter(Bytecode code, Operation operation) {
    this.code = code;
    this.operation = operation;
    i = operation.i;
    j = operation.j;
    k = operation.k;
  }

  /** Whether an infinite or indefinite Xj or Xk is an exit condition. */
  boolean testsOperands() {
    Unit unit = operation.opcode.unit();
    return unit == Unit.ADD
        || unit == Unit.MULTIPLY
        || (unit == Unit.DIVIDE && operation.opcode != Opcode.COUNT_ONES);
  }

  /** Sets the result registers of an instruction that makes no memory reference. */
  void compute() {
    switch (operation.opcode) {
      case NORMALIZE -> setBoth("normalizeCount", "normalize");
      case ROUND_NORMALIZE -> setBoth("normalizeCount", "roundAndNormalize");
      case UNPACK -> setBoth("unpackExponent", "unpackCoefficient");
      default -> {
        switch (operation.fm >> 3) {
          case 5 -> code.setA(i, this::pushIncrement);
          case 6 -> code.setB(i, this::pushIncrement);
          default -> code.setX(i, this::pushXi);
        }
      }
    }
  }

  /**
   * Pushes the 18-bit sum of an increment instruction. The low digit of fm selects its operands.
   */
  void pushIncrement() {
    int form = operation.fm & 7;
    switch (form) {
      case 0, 4, 5 -> code.pushA(j);
      case 1, 6, 7 -> code.pushB(j);
      default -> {
        code.pushX(j);
        code.visitInsn(L2I);
        code.push(Word.ADDRESS_MASK);
        code.visitInsn(IAND);
      }
    }
    // Adding is subtracting the complement, which for K can be formed now.
    if (form <= 2) {
      code.push(k ^ Word.ADDRESS_MASK);
    } else {
      code.pushB(k);
    }
    code.call(OnesComplement.class, form == 3 || form == 4 || form == 6 ? "add18" : "subtract18");
  }

  private void pushXi() {
    switch (operation.opcode) {
      case COPY -> code.pushX(j);
      case AND -> logical(LAND, false);
      case INCLUSIVE_OR -> logical(LOR, false);
      case XOR -> logical(LXOR, false);
      case NOT -> pushXk(true);
      case AND_NOT -> logical(LAND, true);
      case OR_NOT -> logical(LOR, true);
      case XOR_NOT -> logical(LXOR, true);
      case LEFT_SHIFT -> constantShift("left");
      case RIGHT_SHIFT -> constantShift("right");
      case LEFT_SHIFT_NOMINAL -> ofXkAndBj(Shifts.class, "leftNominal");
      case RIGHT_SHIFT_NOMINAL -> ofXkAndBj(Shifts.class, "rightNominal");
      case PACK -> ofXkAndBj(FloatingPoint.class, "pack");
      case FLOATING_SUM -> ofXjAndXk(FloatingAdd.class, "upper", false);
      case FLOATING_DIFFERENCE -> ofXjAndXk(FloatingAdd.class, "upper", true);
      case DOUBLE_SUM -> ofXjAndXk(FloatingAdd.class, "lower", false);
      case DOUBLE_DIFFERENCE -> ofXjAndXk(FloatingAdd.class, "lower", true);
      case ROUNDED_SUM -> ofXjAndXk(FloatingAdd.class, "rounded", false);
      case ROUNDED_DIFFERENCE -> ofXjAndXk(FloatingAdd.class, "rounded", true);
      case INTEGER_SUM -> ofXjAndXk(OnesComplement.class, "subtract", true);
      case INTEGER_DIFFERENCE -> ofXjAndXk(OnesComplement.class, "subtract", false);
      case FLOATING_PRODUCT -> ofXjAndXk(FloatingMultiply.class, "upper", false);
      case ROUNDED_PRODUCT -> ofXjAndXk(FloatingMultiply.class, "rounded", false);
      case DOUBLE_PRODUCT -> ofXjAndXk(FloatingMultiply.class, "lower", false);
      case MASK -> code.pushLong(Shifts.mask(operation.jk()));
      case FLOATING_QUOTIENT -> ofXjAndXk(FloatingDivide.class, "quotient", false);
      case ROUNDED_QUOTIENT -> ofXjAndXk(FloatingDivide.class, "rounded", false);
      case COUNT_ONES -> {
        code.pushX(k);
        code.call(Long.class, "bitCount");
        code.visitInsn(I2L);
      }
      default -> {
        pushIncrement();
        code.call(OnesComplement.class, "extend18");
      }
    }
  }

  /** Bj goes first, for Xi may be Xk. */
  private void setBoth(String forBj, String forXi) {
    code.setB(j, () -> ofXk(forBj));
    code.setX(i, () -> ofXk(forXi));
  }

  private void logical(int instruction, boolean complementXk) {
    code.pushX(j);
    pushXk(complementXk);
    code.visitInsn(instruction);
  }

  private void constantShift(String method) {
    code.pushX(i);
    code.push(operation.jk());
    code.call(Shifts.class, method);
  }

  private void ofXk(String method) {
    code.pushX(k);
    code.call(FloatingPoint.class, method);
  }

  private void ofXkAndBj(Class<?> owner, String method) {
    code.pushX(k);
    code.pushB(j);
    code.call(owner, method);
  }

  private void ofXjAndXk(Class<?> owner, String method, boolean complementXk) {
    code.pushX(j);
    pushXk(complementXk);
    code.call(owner, method);
  }

  private void pushXk(boolean complement) {
    code.pushX(k);
    if (complement) {
      code.call(OnesComplement.class, "negate");
    }
  }
}
