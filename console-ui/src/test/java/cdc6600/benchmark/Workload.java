package cdc6600.benchmark;

import static cdc6600.emulator.instruction.Opcode.COPY;
import static cdc6600.emulator.instruction.Opcode.EQ;
import static cdc6600.emulator.instruction.Opcode.INCLUSIVE_OR;
import static cdc6600.emulator.instruction.Opcode.INTEGER_DIFFERENCE;
import static cdc6600.emulator.instruction.Opcode.INTEGER_SUM;
import static cdc6600.emulator.instruction.Opcode.JP;
import static cdc6600.emulator.instruction.Opcode.MASK;
import static cdc6600.emulator.instruction.Opcode.NE;
import static cdc6600.emulator.instruction.Opcode.NG;
import static cdc6600.emulator.instruction.Opcode.NORMALIZE;
import static cdc6600.emulator.instruction.Opcode.PL;
import static cdc6600.emulator.instruction.Opcode.ROUNDED_PRODUCT;
import static cdc6600.emulator.instruction.Opcode.ROUNDED_SUM;
import static cdc6600.emulator.instruction.Opcode.SA_A_MINUS_B;
import static cdc6600.emulator.instruction.Opcode.SA_A_PLUS_B;
import static cdc6600.emulator.instruction.Opcode.SA_B_MINUS_B;
import static cdc6600.emulator.instruction.Opcode.SA_B_PLUS_B;
import static cdc6600.emulator.instruction.Opcode.SA_B_PLUS_K;
import static cdc6600.emulator.instruction.Opcode.SA_X_PLUS_K;
import static cdc6600.emulator.instruction.Opcode.SB_B_MINUS_B;
import static cdc6600.emulator.instruction.Opcode.SB_B_PLUS_K;
import static cdc6600.emulator.instruction.Opcode.SB_X_PLUS_B;
import static cdc6600.emulator.instruction.Opcode.SX_B_PLUS_B;
import static cdc6600.emulator.instruction.Opcode.SX_B_PLUS_K;
import static cdc6600.emulator.instruction.Opcode.SX_X_PLUS_B;
import static cdc6600.emulator.instruction.Opcode.SX_X_PLUS_K;

import cdc6600.emulator.instruction.Instruction;
import cdc6600.emulator.instruction.Opcode;
import cdc6600.emulator.memory.CentralMemory;
import cdc6600.emulator.word.Decimal;
import java.math.BigDecimal;
import java.util.List;

/** Endless programs for the bare central processor. Each starts at 100, with B1 set to 1. */
public enum Workload {
  /** An inner product of 100 terms, in rounded and normalized arithmetic. */
  FLOATING,
  /** Strikes out multiples in an array, with a range test on each index. */
  INTEGER,
  /** Fibonacci's recursion, with frames on a stack and returns by JP. */
  CALLS;

  static final int START = 0100;
  private static final int DATA = 01000;

  void load(CentralMemory memory) {
    long[] code =
        switch (this) {
          case FLOATING -> floating();
          case INTEGER -> integer();
          case CALLS -> calls();
        };
    for (int n = 0; n < code.length; n++) {
      memory.write(START + n, code[n]);
    }
    for (int n = 0; n < 0400; n++) {
      memory.write(DATA + n, Decimal.toWord(BigDecimal.valueOf(n * 37 % 101 - 50, 1)));
    }
  }

  private static long[] floating() {
    return new long[] {
      word(op(SB_B_PLUS_K, 2, 0, 100), op(MASK, 6, 0, 0)),
      word(op(SA_B_PLUS_K, 1, 2, DATA), op(SA_B_PLUS_K, 2, 2, DATA + 0203)),
      word(
          op(ROUNDED_PRODUCT, 3, 1, 2),
          op(SB_B_MINUS_B, 2, 2, 1),
          op(ROUNDED_SUM, 4, 6, 3),
          op(NORMALIZE, 6, 7, 4)),
      word(op(NE, 2, 0, 0101), op(SA_B_PLUS_K, 6, 0, DATA - 1)),
      word(op(EQ, 0, 0, START))
    };
  }

  private static long[] integer() {
    return new long[] {
      word(op(SX_B_PLUS_K, 0, 0, 8000), op(SX_B_PLUS_B, 5, 1, 1)),
      word(op(INTEGER_SUM, 4, 5, 5), op(SX_B_PLUS_B, 7, 1, 0)),
      word(op(INTEGER_DIFFERENCE, 2, 0, 4), op(INCLUSIVE_OR, 3, 2, 4), op(NG, 0, 3, 0105)),
      word(op(SA_X_PLUS_K, 1, 4, DATA), op(INTEGER_SUM, 6, 1, 7), op(INTEGER_SUM, 4, 4, 5)),
      word(op(SA_A_PLUS_B, 6, 1, 0), op(EQ, 0, 0, 0102)),
      word(op(INTEGER_SUM, 5, 5, 7), op(INTEGER_DIFFERENCE, 2, 0, 5), op(PL, 0, 2, 0101)),
      word(op(EQ, 0, 0, START))
    };
  }

  /** X1 is the argument, X6 the result, X7 the return address and B6 the top of the stack. */
  private static long[] calls() {
    return new long[] {
      word(op(SB_B_PLUS_K, 6, 0, DATA), op(SX_B_PLUS_K, 1, 0, 20)),
      word(op(SX_B_PLUS_K, 7, 0, START), op(EQ, 0, 0, 0102)),
      word(op(SA_B_PLUS_B, 7, 6, 0), op(COPY, 6, 1, 1), op(SB_B_PLUS_K, 6, 6, 3)),
      word(op(SX_X_PLUS_K, 2, 1, 0777775), op(NG, 0, 2, 0111)),
      word(op(SA_B_PLUS_K, 6, 6, 0777775), op(SX_X_PLUS_B, 1, 2, 1)),
      word(op(SX_B_PLUS_K, 7, 0, 0106), op(EQ, 0, 0, 0102)),
      word(op(SA_B_MINUS_B, 6, 6, 1), op(SA_A_MINUS_B, 2, 6, 1), op(SX_X_PLUS_K, 1, 2, 0777775)),
      word(op(SX_B_PLUS_K, 7, 0, 0110), op(EQ, 0, 0, 0102)),
      word(op(SA_B_MINUS_B, 2, 6, 1), op(INTEGER_SUM, 6, 6, 2)),
      word(op(SB_B_PLUS_K, 6, 6, 0777774), op(SA_B_PLUS_B, 3, 6, 0), op(SB_X_PLUS_B, 7, 3, 0)),
      word(op(JP, 7, 0, 0))
    };
  }

  private static Instruction op(Opcode opcode, int i, int j, int k) {
    return new Instruction(opcode, i, j, k);
  }

  private static long word(Instruction... instructions) {
    return Instruction.pack(List.of(instructions));
  }
}
