package cdc6600.emulator.translator;

import static cdc6600.emulator.translator.Locals.a;
import static cdc6600.emulator.translator.Locals.b;
import static cdc6600.emulator.translator.Locals.x;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LXOR;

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
  // The high digit of fm.
  private static final int SA_GROUP = 5;
  private static final int SB_GROUP = 6;

  private final Bytecode code;
  private final Locals locals;
  private final Operation operation;
  private final int i;
  private final int j;
  private final int k;

  UnitEmitter(Bytecode code, Locals locals, Operation operation) {
    this.code = code;
    this.locals = locals;
    this.operation = operation;
    i = operation.i;
    j = operation.j;
    k = operation.k;
  }

  /** Sets the result registers of an instruction that makes no memory reference. */
  void compute() {
    switch (operation.opcode) {
      case NORMALIZE -> setBoth("normalizeCount", "normalize");
      case ROUND_NORMALIZE -> setBoth("normalizeCount", "roundAndNormalize");
      case UNPACK -> setBoth("unpackExponent", "unpackCoefficient");
      default -> {
        int group = operation.fm >> 3;
        if (group == SA_GROUP || group == SB_GROUP) {
          pushIncrement();
          locals.pop(group == SA_GROUP ? a(i) : b(i));
        } else {
          pushXi();
          locals.pop(x(i));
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
      case 0, 4, 5 -> locals.push(a(j));
      case 1, 6, 7 -> locals.push(b(j));
      default -> {
        locals.push(x(j));
        code.visitInsn(L2I);
        code.push(Word.ADDRESS_MASK);
        code.visitInsn(IAND);
      }
    }
    // Adding is subtracting the complement, which for K can be formed now.
    if (form <= 2) {
      code.push(k ^ Word.ADDRESS_MASK);
    } else {
      locals.push(b(k));
    }
    code.call(OnesComplement.class, form == 3 || form == 4 || form == 6 ? "add18" : "subtract18");
  }

  private void pushXi() {
    switch (operation.opcode) {
      case COPY -> locals.push(x(j));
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
        locals.push(x(k));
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
    if (j != 0) {
      ofXk(forBj);
      locals.pop(b(j));
    }
    ofXk(forXi);
    locals.pop(x(i));
  }

  private void logical(int instruction, boolean complementXk) {
    locals.push(x(j));
    pushXk(complementXk);
    code.visitInsn(instruction);
  }

  private void constantShift(String method) {
    locals.push(x(i));
    code.push(operation.jk());
    code.call(Shifts.class, method);
  }

  private void ofXk(String method) {
    locals.push(x(k));
    code.call(FloatingPoint.class, method);
  }

  private void ofXkAndBj(Class<?> owner, String method) {
    locals.push(x(k));
    locals.push(b(j));
    code.call(owner, method);
  }

  private void ofXjAndXk(Class<?> owner, String method, boolean complementXk) {
    locals.push(x(j));
    pushXk(complementXk);
    code.call(owner, method);
  }

  private void pushXk(boolean complement) {
    locals.push(x(k));
    if (complement) {
      code.call(OnesComplement.class, "negate");
    }
  }
}
