package cdc6600.emulator.translator;

import static cdc6600.emulator.translator.Locals.b;
import static cdc6600.emulator.translator.Locals.x;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;

import cdc6600.emulator.interpreter.Conditions;
import cdc6600.emulator.interpreter.Operation;
import cdc6600.emulator.word.FloatingPoint;
import cdc6600.emulator.word.Word;
import org.objectweb.asm.Label;

/** Writes the test of a conditional jump. */
final class ConditionEmitter {
  private final Bytecode code;
  private final Locals locals;
  private final Operation jump;
  private final Label notTaken;

  private ConditionEmitter(Bytecode code, Locals locals, Operation jump, Label notTaken) {
    this.code = code;
    this.locals = locals;
    this.jump = jump;
    this.notTaken = notTaken;
  }

  /** Goes to a label unless the jump is taken. */
  static void jumpUnless(Bytecode code, Locals locals, Operation jump, Label notTaken) {
    new ConditionEmitter(code, locals, jump, notTaken).emit();
  }

  private void emit() {
    switch (jump.opcode) {
      case ZR -> testXj(Conditions.class, "isZero", IFEQ);
      case NZ -> testXj(Conditions.class, "isZero", IFNE);
      case PL -> testXj(Word.class, "isNegative", IFNE);
      case NG -> testXj(Word.class, "isNegative", IFEQ);
      case IR -> testXj(FloatingPoint.class, "isInfinite", IFNE);
      case OR -> testXj(FloatingPoint.class, "isInfinite", IFEQ);
      case DF -> testXj(FloatingPoint.class, "isIndefinite", IFNE);
      case ID -> testXj(FloatingPoint.class, "isIndefinite", IFEQ);
      case EQ -> compareBiWithBj(IF_ICMPNE);
      case NE -> compareBiWithBj(IF_ICMPEQ);
      case GE -> compareBiWithBj(IF_ICMPLT);
      case LT -> compareBiWithBj(IF_ICMPGE);
      default -> throw new IllegalArgumentException(jump.opcode + " is not a conditional jump");
    }
  }

  private void testXj(Class<?> owner, String test, int failing) {
    locals.push(x(jump.j));
    code.call(owner, test);
    code.visitJumpInsn(failing, notTaken);
  }

  private void compareBiWithBj(int failing) {
    for (int register : new int[] {jump.i, jump.j}) {
      locals.push(b(register));
      if (failing == IF_ICMPLT || failing == IF_ICMPGE) {
        code.call(Conditions.class, "rank");
      }
    }
    code.visitJumpInsn(failing, notTaken);
  }
}
