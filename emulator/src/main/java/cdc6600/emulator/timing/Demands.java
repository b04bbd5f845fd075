package cdc6600.emulator.timing;

import cdc6600.emulator.instruction.Instruction;
import cdc6600.emulator.instruction.Opcode;
import cdc6600.emulator.instruction.Unit;

/** What an instruction asks of the scoreboard: a unit, operand registers and result registers. */
public final class Demands {
  /** How an instruction goes through the scoreboard. */
  public enum Kind {
    PASS,
    COMPUTE,
    LOAD,
    STORE,
    CONDITIONAL_JUMP,
    /** RJ and JP, which empty the instruction stack. */
    FAR_JUMP,
    /** PS, and the instructions of options that this machine lacks. */
    STOP
  }

  // Registers are numbered X0-X7, A0-A7, B0-B7, and then one that is always ready.
  static final int X = 0;
  static final int A = 010;
  static final int B = 020;
  static final int NO_OPERAND = 030;
  static final int REGISTERS = 031;
  private static final String NAMES = "X0X1X2X3X4X5X6X7A0A1A2A3A4A5A6A7B0B1B2B3B4B5B6B7";

  // Units that share trunks differ only in the low two bits of their numbers.
  private static final int ADD = 0;
  private static final int SHIFT = 1;
  private static final int LONG_ADD = 2;
  private static final int MULTIPLY = 4;
  private static final int DIVIDE = 6;
  private static final int BOOLEAN = 7;
  private static final int INCREMENT = 010;
  private static final int BRANCH = 014;
  static final int UNITS = 020;

  final Kind kind;
  final int parcels;
  final int cycles;
  final Unit unitKind;

  /** The unit, or a jump's partner. Where there is only one of its kind, it is its own twin. */
  final int unit;

  final int twin;
  final int firstOperand;
  final int secondOperand;
  final int result;

  /** Bj of an unpack or normalize, Xi of a load or store, else the result again. */
  final int secondResult;

  private Demands(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    String form = opcode.form();
    Unit needed = opcode.unit() == Unit.BRANCH ? partner(form) : opcode.unit();
    kind = kindOf(instruction);
    parcels = instruction.parcels();
    cycles = opcode.cycles();
    unitKind = opcode.unit();
    unit = number(needed);
    twin = needed.count() == 2 ? unit + 1 : unit;
    result = register(instruction, form, 1);

    int first = register(instruction, form, operandAt(form, 3));
    secondOperand = register(instruction, form, operandAt(form, operandAt(form, 3) + 2));
    switch (opcode) {
      case LEFT_SHIFT, RIGHT_SHIFT -> {
        firstOperand = result;
        secondResult = result;
      }
      case NORMALIZE, ROUND_NORMALIZE, UNPACK -> {
        firstOperand = NO_OPERAND;
        secondResult = first;
      }
      default -> {
        firstOperand = first;
        secondResult = kind == Kind.LOAD || kind == Kind.STORE ? X + instruction.i() : result;
      }
    }
  }

  public static Demands of(Instruction instruction) {
    return new Demands(instruction);
  }

  public Kind kind() {
    return kind;
  }

  /** A register's name, such as X3; empty for no operand. */
  static String name(int register) {
    return register == NO_OPERAND ? "" : NAMES.substring(2 * register, 2 * register + 2);
  }

  private static Kind kindOf(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    if (opcode.form().startsWith("SA") && instruction.i() != 0) {
      return instruction.i() <= 5 ? Kind.LOAD : Kind.STORE;
    }
    return switch (opcode) {
      case PS, RE, WE, XJ -> Kind.STOP;
      case RJ, JP -> Kind.FAR_JUMP;
      case PASS -> Kind.PASS;
      default -> opcode.unit() == Unit.BRANCH ? Kind.CONDITIONAL_JUMP : Kind.COMPUTE;
    };
  }

  /** The unit that tests a jump's operands for the branch unit. */
  private static Unit partner(String form) {
    if (form.contains("Xj")) {
      return Unit.LONG_ADD;
    }
    return form.contains("Bi") ? Unit.INCREMENT : Unit.NONE;
  }

  private static int number(Unit unit) {
    return switch (unit) {
      case ADD -> ADD;
      case SHIFT -> SHIFT;
      case LONG_ADD -> LONG_ADD;
      case MULTIPLY -> MULTIPLY;
      case DIVIDE -> DIVIDE;
      case BOOLEAN -> BOOLEAN;
      case INCREMENT -> INCREMENT;
      case BRANCH, NONE -> BRANCH;
    };
  }

  /** Where a COMPASS form next names a register, or its length. */
  private static int operandAt(String form, int from) {
    int at = from;
    while (at < form.length() && "XAB".indexOf(form.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  /** The register that a COMPASS form names at some place, such as Bj. */
  private static int register(Instruction instruction, String form, int at) {
    if (at + 1 >= form.length() || "XAB".indexOf(form.charAt(at)) < 0) {
      return NO_OPERAND;
    }
    int file = form.charAt(at) == 'X' ? X : form.charAt(at) == 'A' ? A : B;
    return switch (form.charAt(at + 1)) {
      case 'i' -> file + instruction.i();
      case 'j' -> file + instruction.j();
      default -> file + instruction.k();
    };
  }
}
