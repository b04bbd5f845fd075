package cdc6600.emulator.timing;

import cdc6600.emulator.instruction.Instruction;
import cdc6600.emulator.instruction.Opcode;
import cdc6600.emulator.instruction.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An instruction in the ticking scoreboard. Its registers are worked out apart from Demands. */
final class InFlight {
  static final long NOT_YET = Long.MAX_VALUE / 2;

  final Executed executed;
  final Opcode opcode;
  final Unit unit;
  final List<String> operands = new ArrayList<>();
  final List<String> results = new ArrayList<>();

  /** The X register of a load or store, else empty. */
  final String data;

  final boolean load;
  final boolean store;

  /** For each operand, the instruction that had reserved it when this one issued. */
  final Map<String, InFlight> producers = new HashMap<>();

  long issue = NOT_YET;
  long start = NOT_YET;
  long result = NOT_YET;
  long enteredStuntBox = NOT_YET;
  long accepted = NOT_YET;
  long loaded = NOT_YET;

  InFlight(Executed executed) {
    this.executed = executed;
    Instruction instruction = executed.instruction();
    opcode = instruction.opcode();
    int fm = opcode.fm();
    load = fm >> 3 == 5 && instruction.i() >= 1 && instruction.i() <= 5;
    store = fm >> 3 == 5 && instruction.i() >= 6;
    data = load || store ? "X" + instruction.i() : "";
    unit = fm == 3 ? Unit.LONG_ADD : fm >= 2 && fm <= 7 ? Unit.INCREMENT : opcode.unit();
    String[] sides = registers(fm).split("=", -1);
    name(sides[0], instruction, results);
    name(sides[1], instruction, operands);
  }

  private static String registers(int fm) {
    if (fm >= 050) {
      String[] operands = {"Aj", "Bj", "Xj", "XjBk", "AjBk", "AjBk", "BjBk", "BjBk"};
      return "ABX".charAt((fm >> 3) - 5) + "i=" + operands[fm & 7];
    }
    return switch (fm) {
      case 00, 01, 046 -> "=";
      case 02 -> "=Bi";
      case 03 -> "=Xj";
      case 04, 05, 06, 07 -> "=BiBj";
      case 010 -> "Xi=Xj";
      case 014, 047 -> "Xi=Xk";
      case 020, 021 -> "Xi=Xi";
      case 022, 023, 027 -> "Xi=BjXk";
      case 024, 025, 026 -> "XiBj=Xk";
      case 043 -> "Xi=";
      default -> "Xi=XjXk";
    };
  }

  private static void name(String pairs, Instruction instruction, List<String> names) {
    int[] fields = {instruction.i(), instruction.j(), instruction.k()};
    for (int n = 0; n < pairs.length(); n += 2) {
      names.add(pairs.substring(n, n + 1) + fields[pairs.charAt(n + 1) - 'i']);
    }
  }

  boolean isJump() {
    return opcode.unit() == Unit.BRANCH;
  }

  int trunkGroup() {
    return switch (unit) {
      case ADD, SHIFT, LONG_ADD -> 1;
      case DIVIDE, MULTIPLY, BOOLEAN -> 2;
      case INCREMENT -> 3;
      case BRANCH, NONE -> 0;
    };
  }

  /** When its value for a register arrives. */
  long delivers(String register) {
    return register.equals(data) ? loaded : result;
  }

  boolean reserves(String register, long now) {
    if (register.equals(data)) {
      return load ? now <= loaded : now < accepted + Figures.STORE;
    }
    return results.contains(register) && now <= result;
  }
}
