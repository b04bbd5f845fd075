package cdc6600.emulator.interpreter;

import static cdc6600.emulator.word.OnesComplement.add18;
import static cdc6600.emulator.word.OnesComplement.extend18;
import static cdc6600.emulator.word.OnesComplement.negate;
import static cdc6600.emulator.word.OnesComplement.subtract18;

import cdc6600.emulator.register.Registers;
import cdc6600.emulator.word.FloatingAdd;
import cdc6600.emulator.word.FloatingDivide;
import cdc6600.emulator.word.FloatingMultiply;
import cdc6600.emulator.word.FloatingPoint;
import cdc6600.emulator.word.OnesComplement;
import cdc6600.emulator.word.Shifts;
import cdc6600.emulator.word.Word;

/** What each instruction of the 10 to 77 range does to the registers. */
final class FunctionalUnits {
  private static final int FIRST_INCREMENT = 050;

  private final Registers registers;
  private final ErrorExit errorExit;
  private final long[] x;
  private final int[] a;
  private final int[] b;

  FunctionalUnits(Registers registers, ErrorExit errorExit) {
    this.registers = registers;
    this.errorExit = errorExit;
    x = registers.x;
    a = registers.a;
    b = registers.b;
  }

  void execute(Operation operation) {
    if (operation.fm >= FIRST_INCREMENT) {
      setFromIncrement(operation);
    } else {
      setFromOtherUnit(operation);
    }
  }

  private void setFromOtherUnit(Operation operation) {
    int i = operation.i;
    int j = operation.j;
    int k = operation.k;
    switch (operation.opcode) {
      case COPY -> x[i] = x[j];
      case AND -> x[i] = x[j] & x[k];
      case INCLUSIVE_OR -> x[i] = x[j] | x[k];
      case XOR -> x[i] = x[j] ^ x[k];
      case NOT -> x[i] = negate(x[k]);
      case AND_NOT -> x[i] = x[j] & negate(x[k]);
      case OR_NOT -> x[i] = x[j] | negate(x[k]);
      case XOR_NOT -> x[i] = x[j] ^ negate(x[k]);
      case LEFT_SHIFT -> x[i] = Shifts.left(x[i], operation.jk());
      case RIGHT_SHIFT -> x[i] = Shifts.right(x[i], operation.jk());
      case LEFT_SHIFT_NOMINAL -> x[i] = Shifts.leftNominal(x[k], b[j]);
      case RIGHT_SHIFT_NOMINAL -> x[i] = Shifts.rightNominal(x[k], b[j]);
      case NORMALIZE ->
          setBoth(i, FloatingPoint.normalize(x[k]), j, FloatingPoint.normalizeCount(x[k]));
      case ROUND_NORMALIZE ->
          setBoth(i, FloatingPoint.roundAndNormalize(x[k]), j, FloatingPoint.normalizeCount(x[k]));
      case UNPACK ->
          setBoth(i, FloatingPoint.unpackCoefficient(x[k]), j, FloatingPoint.unpackExponent(x[k]));
      case PACK -> x[i] = FloatingPoint.pack(x[k], b[j]);
      case FLOATING_SUM -> x[i] = FloatingAdd.upper(operand(j), operand(k));
      case FLOATING_DIFFERENCE -> x[i] = FloatingAdd.upper(operand(j), negate(operand(k)));
      case DOUBLE_SUM -> x[i] = FloatingAdd.lower(operand(j), operand(k));
      case DOUBLE_DIFFERENCE -> x[i] = FloatingAdd.lower(operand(j), negate(operand(k)));
      case ROUNDED_SUM -> x[i] = FloatingAdd.rounded(operand(j), operand(k));
      case ROUNDED_DIFFERENCE -> x[i] = FloatingAdd.rounded(operand(j), negate(operand(k)));
      case INTEGER_SUM -> x[i] = OnesComplement.add(x[j], x[k]);
      case INTEGER_DIFFERENCE -> x[i] = OnesComplement.subtract(x[j], x[k]);
      case FLOATING_PRODUCT -> x[i] = FloatingMultiply.upper(operand(j), operand(k));
      case ROUNDED_PRODUCT -> x[i] = FloatingMultiply.rounded(operand(j), operand(k));
      case DOUBLE_PRODUCT -> x[i] = FloatingMultiply.lower(operand(j), operand(k));
      case MASK -> x[i] = Shifts.mask(operation.jk());
      case FLOATING_QUOTIENT -> x[i] = FloatingDivide.quotient(operand(j), operand(k));
      case ROUNDED_QUOTIENT -> x[i] = FloatingDivide.rounded(operand(j), operand(k));
      case COUNT_ONES -> x[i] = Long.bitCount(x[k]);
      default -> throw new IllegalArgumentException(operation.opcode + " sets no register");
    }
  }

  /** The 18-bit sum of an increment instruction. The low digit of fm selects its operands. */
  int increment(Operation operation) {
    int j = operation.j;
    int k = operation.k;
    return switch (operation.fm & 7) {
      case 0 -> add18(a[j], k);
      case 1 -> add18(b[j], k);
      case 2 -> add18((int) x[j] & Word.ADDRESS_MASK, k);
      case 3 -> add18((int) x[j] & Word.ADDRESS_MASK, b[k]);
      case 4 -> add18(a[j], b[k]);
      case 5 -> subtract18(a[j], b[k]);
      case 6 -> add18(b[j], b[k]);
      default -> subtract18(b[j], b[k]);
    };
  }

  private void setFromIncrement(Operation operation) {
    int sum = increment(operation);
    switch (operation.fm >> 3) {
      case 5 -> a[operation.i] = sum;
      case 6 -> registers.setB(operation.i, sum);
      default -> x[operation.i] = extend18(sum);
    }
  }

  private void setBoth(int i, long word, int j, int value) {
    x[i] = word;
    registers.setB(j, value);
  }

  /** An X register on its way into the add, multiply or divide unit. */
  private long operand(int n) {
    if (FloatingPoint.isSpecial(x[n])) {
      errorExit.noteOperand(x[n]);
    }
    return x[n];
  }
}
