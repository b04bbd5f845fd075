package cdc6600.peripheral.instruction;

/** Writes a peripheral processor instruction in COMPASS syntax. */
public final class PpDisassembler {
  private PpDisassembler() {}

  /** Returns the instruction at an address, given the word there and the word m after it. */
  public static String disassemble(int address, int word, int m) {
    PpInstruction instruction = PpInstruction.decode(word);
    int d = PpInstruction.d(word);
    String operands =
        switch (instruction.format()) {
          case NONE -> "";
          case SHORT -> octal(d);
          case RELATIVE -> octal((address + PpInstruction.signed(d)) & 07777);
          case SHIFT -> d < 040 ? octal(d) : "-" + octal(-PpInstruction.signed(d));
          case CONSTANT -> octal((d << 12) | m);
          case INDEXED -> d == 0 ? octal(m) : octal(m) + "," + octal(d);
          case LONG -> octal(m) + "," + octal(d);
        };
    return operands.isEmpty() ? instruction.mnemonic() : instruction.mnemonic() + " " + operands;
  }

  private static String octal(int value) {
    return value < 010 ? Integer.toString(value) : Integer.toOctalString(value) + "B";
  }
}
