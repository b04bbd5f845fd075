package cdc6600.scope.compass;

import static cdc6600.scope.compass.Blocks.PP_WORD_BITS;

import cdc6600.peripheral.instruction.PpInstruction;
import cdc6600.peripheral.instruction.PpInstruction.Format;
import java.util.List;
import java.util.Optional;

/** Assembles peripheral processor instructions. */
final class PeripheralInstructions implements Operations {
  private static final int F_BITS = 6;
  private static final int D_BITS = 6;
  private static final int LARGEST_D = 077;

  /** How far a relative jump or a shift can go. */
  private static final int REACH = 037;

  private final Pass pass;

  PeripheralInstructions(Pass pass) {
    this.pass = pass;
  }

  @Override
  public boolean assemble(Statement statement, Operands operands) {
    Optional<PpInstruction> named = PpInstruction.named(statement.operation());
    if (!pass.code().isPeripheral() || named.isEmpty()) {
      return false;
    }
    PpInstruction instruction = named.get();
    pass.code().startWord(statement);
    List<Expression> subfields = new ExpressionParser(operands).expressions();
    checkCount(instruction, subfields.size());
    emit(instruction, subfields);
    return true;
  }

  private static void checkCount(PpInstruction instruction, int count) {
    String wanted =
        switch (instruction.format()) {
          case NONE -> count <= 1 ? "" : "NO OPERAND";
          case SHORT, RELATIVE, SHIFT, CONSTANT -> count == 1 ? "" : "ONE OPERAND";
          case INDEXED -> count == 1 || count == 2 ? "" : "THE OPERANDS M OR M,D";
          case LONG -> count == 2 ? "" : "THE OPERANDS M,D";
        };
    if (!wanted.isEmpty()) {
      throw new StatementException(instruction.mnemonic() + " TAKES " + wanted);
    }
  }

  private void emit(PpInstruction instruction, List<Expression> subfields) {
    Emitter code = pass.code();
    Evaluator evaluator = pass.evaluator();
    Format format = instruction.format();
    if (format == Format.CONSTANT) {
      Value constant = evaluator.value(subfields.get(0), D_BITS + PP_WORD_BITS);
      code.bits(F_BITS, instruction.code());
      code.field(D_BITS + PP_WORD_BITS, constant);
    } else if (format.words() == 2) {
      Value m = evaluator.value(subfields.get(0), PP_WORD_BITS);
      code.bits(PP_WORD_BITS, instruction.encode(subfields.size() > 1 ? d(subfields.get(1)) : 0));
      code.field(PP_WORD_BITS, m);
    } else {
      int d = subfields.isEmpty() ? 0 : shortOperand(format, subfields.get(0));
      code.bits(PP_WORD_BITS, instruction.encode(d));
    }
  }

  private int shortOperand(Format format, Expression operand) {
    return switch (format) {
      case RELATIVE -> signed(distanceTo(operand));
      case SHIFT -> signed(pass.evaluator().count(operand, -REACH, REACH));
      default -> d(operand);
    };
  }

  private long distanceTo(Expression operand) {
    Value target = pass.evaluator().value(operand, PP_WORD_BITS);
    long distance = target.number() - pass.code().block().location().number();
    if (Math.abs(distance) <= REACH) {
      return distance;
    }
    if (target.known()) {
      pass.report("THE JUMP IS " + Math.abs(distance) + " WORDS LONG; THE MOST IS " + REACH);
    }
    return 0;
  }

  private int d(Expression operand) {
    return (int) pass.evaluator().within(pass.evaluator().value(operand, D_BITS), 0, LARGEST_D);
  }

  private static int signed(long number) {
    return (int) (number < 0 ? LARGEST_D + number : number);
  }
}
