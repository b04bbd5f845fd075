package cdc6600.pascal.object;

import cdc6600.emulator.word.Word;
import cdc6600.pascal.allocator.MachineInstruction;
import cdc6600.pascal.ir.Displacement;
import cdc6600.pascal.ir.Symbol;
import cdc6600.pascal.tree.Routine;
import cdc6600.scope.binary.ObjectModule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lists a module in COMPASS syntax. A source line stands as a comment before its first instruction,
 * and each instruction names its line, since the scheduler mixes them.
 */
final class CodeListing {
  private static final String NO_OCTAL = " ".repeat(29);
  private static final int OCTAL_PER_PARCEL = 5;

  private final ModuleLayout layout;
  private final ObjectModule module;
  private final EntryNames names;
  private final List<String> source;
  private final List<String> text;
  private final Map<Integer, String> labels = new HashMap<>();

  CodeListing(
      ModuleLayout layout,
      ObjectModule module,
      EntryNames names,
      List<String> source,
      List<String> text) {
    this.layout = layout;
    this.module = module;
    this.names = names;
    this.source = source;
    this.text = text;
  }

  void write() {
    statement(NO_OCTAL, "", "IDENT " + module.name(), "");
    for (RoutineCode code : layout.routines()) {
      int entry = layout.entryOf(code);
      labels.put(entry, routineName(code.routine()));
      code.labels()
          .values()
          .forEach(word -> labels.putIfAbsent(entry + word, "L" + octal(entry + word)));
    }
    layout.routines().forEach(this::routine);
    statement(NO_OCTAL, "", "END", "");
    text.add("");
  }

  private void routine(RoutineCode code) {
    Set<Integer> shown = new HashSet<>();
    sourceLine(code.routine().line(), shown);
    int entry = layout.entryOf(code);
    int next = 0;
    for (RoutineCode.Placed placed : code.instructions()) {
      MachineInstruction instruction = placed.instruction();
      sourceLine(instruction.line(), shown);
      int address = entry + placed.word();
      // COMPASS starts a new word at a label or a plus sign, and pads the old one.
      String forced = placed.start() == next ? "" : "+";
      String label = placed.parcel() == 0 ? labels.getOrDefault(address, forced) : "";
      statement(octalColumns(address, placed), label, assembly(instruction), remark(instruction));
      next = placed.start() + instruction.parcels();
    }
  }

  private void sourceLine(int line, Set<Integer> shown) {
    if (line >= 1 && line <= source.size() && shown.add(line)) {
      text.add(
          NO_OCTAL
              + String.format(Locale.ROOT, "* %5d  %s", line, source.get(line - 1))
                  .stripTrailing());
    }
  }

  private String octalColumns(int address, RoutineCode.Placed placed) {
    MachineInstruction instruction = placed.instruction();
    String bits = Word.octal(layout.bits(instruction), instruction.parcels() * OCTAL_PER_PARCEL);
    String place = placed.parcel() == 0 ? Word.octal(address, 6) : "";
    return String.format(
        Locale.ROOT, "%6s %-22s", place, " ".repeat(placed.parcel() * OCTAL_PER_PARCEL) + bits);
  }

  private void statement(String octal, String label, String assembly, String remark) {
    int blank = assembly.indexOf(' ');
    String operation = blank < 0 ? assembly : assembly.substring(0, blank);
    String operands = blank < 0 ? "" : assembly.substring(blank + 1);
    String line =
        String.format(
            Locale.ROOT, "%s%-9s %-6s %-20s %s", octal, label, operation, operands, remark);
    text.add(line.stripTrailing());
  }

  private String assembly(MachineInstruction instruction) {
    if (instruction.role() == MachineInstruction.Role.DATA) {
      return "VFD 15/" + number(instruction.data());
    }
    String full = instruction.resolved(0).toString(expression(instruction.address()));
    // COMPASS takes B0 for granted.
    return full.replace(" B0,B0,", " ")
        .replace(" B0+", " ")
        .replace(" B0-", " -")
        .replace("+B0", "")
        .replace("B7+0", "B7");
  }

  private String expression(Displacement address) {
    long offset = address.offset();
    String number = (offset < 0 ? "-" : "") + number(Math.abs(offset));
    if (address.isAbsolute()) {
      return number;
    }
    return symbol(address.symbol()) + (offset == 0 ? "" : offset < 0 ? number : "+" + number);
  }

  private String symbol(Symbol symbol) {
    Integer address = layout.addressOf(symbol);
    if (symbol == Symbol.Origin.GLOBALS) {
      return module.commons().get(0).name();
    } else if (symbol instanceof Symbol.Literal literal) {
      return literal(literal, Objects.requireNonNull(address));
    } else if (symbol instanceof Symbol.Entry entry) {
      return routineName(entry.routine());
    }
    return Objects.requireNonNull(address == null ? names.of(symbol) : labels.get(address));
  }

  /** One word is written as a COMPASS literal, and more by their address. */
  private static String literal(Symbol.Literal literal, int address) {
    return literal.words().size() == 1
        ? "=" + number(literal.words().get(0))
        : "L" + octal(address);
  }

  private static String routineName(Routine routine) {
    return routine.linkage() == Routine.Linkage.BLOCK
        ? EntryNames.moduleOf(routine)
        : routine.entryName();
  }

  private static String remark(MachineInstruction instruction) {
    return instruction.line() + " " + instruction.region().name();
  }

  private static String number(long value) {
    return octal(value) + (value < 010 ? "" : "B");
  }

  private static String octal(long value) {
    return Long.toOctalString(value);
  }
}
