package cdc6600.emulator.instruction;

import static cdc6600.emulator.instruction.Format.LONG;
import static cdc6600.emulator.instruction.Format.LONG_FMI;
import static cdc6600.emulator.instruction.Format.SHORT;
import static cdc6600.emulator.instruction.Unit.ADD;
import static cdc6600.emulator.instruction.Unit.BOOLEAN;
import static cdc6600.emulator.instruction.Unit.BRANCH;
import static cdc6600.emulator.instruction.Unit.DIVIDE;
import static cdc6600.emulator.instruction.Unit.INCREMENT;
import static cdc6600.emulator.instruction.Unit.LONG_ADD;
import static cdc6600.emulator.instruction.Unit.MULTIPLY;
import static cdc6600.emulator.instruction.Unit.NONE;
import static cdc6600.emulator.instruction.Unit.SHIFT;

import org.jspecify.annotations.Nullable;

/** The instruction table: operation code, format, COMPASS form, functional unit and time. */
public enum Opcode {
  PS(000, SHORT, "PS", BRANCH, 0),
  RJ(0010, LONG_FMI, "RJ K", BRANCH, 14),
  RE(0011, LONG_FMI, "RE Bj+K", BRANCH, 0),
  WE(0012, LONG_FMI, "WE Bj+K", BRANCH, 0),
  XJ(0013, LONG_FMI, "XJ Bj+K", BRANCH, 0),
  JP(002, LONG, "JP Bi+K", BRANCH, 14),
  ZR(0030, LONG_FMI, "ZR Xj,K", BRANCH, 9),
  NZ(0031, LONG_FMI, "NZ Xj,K", BRANCH, 9),
  PL(0032, LONG_FMI, "PL Xj,K", BRANCH, 9),
  NG(0033, LONG_FMI, "NG Xj,K", BRANCH, 9),
  IR(0034, LONG_FMI, "IR Xj,K", BRANCH, 9),
  OR(0035, LONG_FMI, "OR Xj,K", BRANCH, 9),
  DF(0036, LONG_FMI, "DF Xj,K", BRANCH, 9),
  ID(0037, LONG_FMI, "ID Xj,K", BRANCH, 9),
  EQ(004, LONG, "EQ Bi,Bj,K", BRANCH, 8),
  NE(005, LONG, "NE Bi,Bj,K", BRANCH, 8),
  GE(006, LONG, "GE Bi,Bj,K", BRANCH, 8),
  LT(007, LONG, "LT Bi,Bj,K", BRANCH, 8),
  COPY(010, SHORT, "BXi Xj", BOOLEAN, 3),
  AND(011, SHORT, "BXi Xj*Xk", BOOLEAN, 3),
  INCLUSIVE_OR(012, SHORT, "BXi Xj+Xk", BOOLEAN, 3),
  XOR(013, SHORT, "BXi Xj-Xk", BOOLEAN, 3),
  NOT(014, SHORT, "BXi -Xk", BOOLEAN, 3),
  AND_NOT(015, SHORT, "BXi -Xk*Xj", BOOLEAN, 3),
  OR_NOT(016, SHORT, "BXi -Xk+Xj", BOOLEAN, 3),
  XOR_NOT(017, SHORT, "BXi -Xk-Xj", BOOLEAN, 3),
  LEFT_SHIFT(020, SHORT, "LXi jk", SHIFT, 3),
  RIGHT_SHIFT(021, SHORT, "AXi jk", SHIFT, 3),
  LEFT_SHIFT_NOMINAL(022, SHORT, "LXi Bj,Xk", SHIFT, 3),
  RIGHT_SHIFT_NOMINAL(023, SHORT, "AXi Bj,Xk", SHIFT, 3),
  NORMALIZE(024, SHORT, "NXi Bj,Xk", SHIFT, 4),
  ROUND_NORMALIZE(025, SHORT, "ZXi Bj,Xk", SHIFT, 4),
  UNPACK(026, SHORT, "UXi Bj,Xk", SHIFT, 3),
  PACK(027, SHORT, "PXi Bj,Xk", SHIFT, 3),
  FLOATING_SUM(030, SHORT, "FXi Xj+Xk", ADD, 4),
  FLOATING_DIFFERENCE(031, SHORT, "FXi Xj-Xk", ADD, 4),
  DOUBLE_SUM(032, SHORT, "DXi Xj+Xk", ADD, 4),
  DOUBLE_DIFFERENCE(033, SHORT, "DXi Xj-Xk", ADD, 4),
  ROUNDED_SUM(034, SHORT, "RXi Xj+Xk", ADD, 4),
  ROUNDED_DIFFERENCE(035, SHORT, "RXi Xj-Xk", ADD, 4),
  INTEGER_SUM(036, SHORT, "IXi Xj+Xk", LONG_ADD, 3),
  INTEGER_DIFFERENCE(037, SHORT, "IXi Xj-Xk", LONG_ADD, 3),
  FLOATING_PRODUCT(040, SHORT, "FXi Xj*Xk", MULTIPLY, 10),
  ROUNDED_PRODUCT(041, SHORT, "RXi Xj*Xk", MULTIPLY, 10),
  DOUBLE_PRODUCT(042, SHORT, "DXi Xj*Xk", MULTIPLY, 10),
  MASK(043, SHORT, "MXi jk", SHIFT, 3),
  FLOATING_QUOTIENT(044, SHORT, "FXi Xj/Xk", DIVIDE, 29),
  ROUNDED_QUOTIENT(045, SHORT, "RXi Xj/Xk", DIVIDE, 29),
  PASS(046, SHORT, "NO", NONE, 1),
  COUNT_ONES(047, SHORT, "CXi Xk", DIVIDE, 8),
  SA_A_PLUS_K(050, LONG, "SAi Aj+K", INCREMENT, 3),
  SA_B_PLUS_K(051, LONG, "SAi Bj+K", INCREMENT, 3),
  SA_X_PLUS_K(052, LONG, "SAi Xj+K", INCREMENT, 3),
  SA_X_PLUS_B(053, SHORT, "SAi Xj+Bk", INCREMENT, 3),
  SA_A_PLUS_B(054, SHORT, "SAi Aj+Bk", INCREMENT, 3),
  SA_A_MINUS_B(055, SHORT, "SAi Aj-Bk", INCREMENT, 3),
  SA_B_PLUS_B(056, SHORT, "SAi Bj+Bk", INCREMENT, 3),
  SA_B_MINUS_B(057, SHORT, "SAi Bj-Bk", INCREMENT, 3),
  SB_A_PLUS_K(060, LONG, "SBi Aj+K", INCREMENT, 3),
  SB_B_PLUS_K(061, LONG, "SBi Bj+K", INCREMENT, 3),
  SB_X_PLUS_K(062, LONG, "SBi Xj+K", INCREMENT, 3),
  SB_X_PLUS_B(063, SHORT, "SBi Xj+Bk", INCREMENT, 3),
  SB_A_PLUS_B(064, SHORT, "SBi Aj+Bk", INCREMENT, 3),
  SB_A_MINUS_B(065, SHORT, "SBi Aj-Bk", INCREMENT, 3),
  SB_B_PLUS_B(066, SHORT, "SBi Bj+Bk", INCREMENT, 3),
  SB_B_MINUS_B(067, SHORT, "SBi Bj-Bk", INCREMENT, 3),
  SX_A_PLUS_K(070, LONG, "SXi Aj+K", INCREMENT, 3),
  SX_B_PLUS_K(071, LONG, "SXi Bj+K", INCREMENT, 3),
  SX_X_PLUS_K(072, LONG, "SXi Xj+K", INCREMENT, 3),
  SX_X_PLUS_B(073, SHORT, "SXi Xj+Bk", INCREMENT, 3),
  SX_A_PLUS_B(074, SHORT, "SXi Aj+Bk", INCREMENT, 3),
  SX_A_MINUS_B(075, SHORT, "SXi Aj-Bk", INCREMENT, 3),
  SX_B_PLUS_B(076, SHORT, "SXi Bj+Bk", INCREMENT, 3),
  SX_B_MINUS_B(077, SHORT, "SXi Bj-Bk", INCREMENT, 3);

  private static final @Nullable Opcode[] BY_FMI = new Opcode[01000];

  static {
    for (Opcode opcode : values()) {
      for (int i = 0; i < 8; i++) {
        BY_FMI[opcode.format == LONG_FMI ? opcode.code : (opcode.code << 3) | i] = opcode;
      }
    }
  }

  private final int code;
  private final Format format;
  private final String form;
  private final Unit unit;
  private final int cycles;

  Opcode(int code, Format format, String form, Unit unit, int cycles) {
    this.code = code;
    this.format = format;
    this.form = form;
    this.unit = unit;
    this.cycles = cycles;
  }

  /** The operation that fm and i select. The spare codes 014 to 017 read as XJ. */
  public static Opcode of(int fm, int i) {
    Opcode opcode = BY_FMI[(fm << 3) | i];
    return opcode == null ? XJ : opcode;
  }

  /** The code as the manuals list it: fm, or fmi if the format is {@link Format#LONG_FMI}. */
  public int code() {
    return code;
  }

  public int fm() {
    return format == LONG_FMI ? code >> 3 : code;
  }

  public Format format() {
    return format;
  }

  /** How COMPASS writes it. The letters i, j, k and K stand for fields, and jk for a count. */
  public String form() {
    return form;
  }

  public Unit unit() {
    return unit;
  }

  /** Minor cycles from start to result; for a conditional jump, when taken within the stack. */
  public int cycles() {
    return cycles;
  }
}
