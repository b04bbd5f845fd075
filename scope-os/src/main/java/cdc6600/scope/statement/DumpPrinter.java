package cdc6600.scope.statement;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.emulator.word.DisplayCode;
import cdc6600.emulator.word.Word;
import cdc6600.scope.file.RecordFile;
import java.nio.LongBuffer;
import java.util.List;

/** Lays out registers and memory in octal on a print file. */
final class DumpPrinter {
  static final int WORDS_A_LINE = 4;

  private static final int REGISTERS = 8;
  private static final int ADDRESS_DIGITS = 6;
  private static final int A_BIT = 18;
  private static final int CONTROL_BIT = 36;

  /** What bits 53 to 36 hold in the first words of an exchange package. */
  private static final List<String> CONTROL_REGISTERS = List.of("P ", "RA", "FL", "EM");

  private final RecordFile output;

  DumpPrinter(RecordFile output) {
    this.output = output;
  }

  static int pOf(LongBuffer exchangePackage) {
    return Word.address(exchangePackage.get(0), CONTROL_BIT);
  }

  void printExchangePackage(LongBuffer words) {
    output.writeLine("1EXCHANGE PACKAGE");
    for (int n = 0; n < REGISTERS; n++) {
      long word = words.get(n);
      String control =
          n < CONTROL_REGISTERS.size()
              ? register(CONTROL_REGISTERS.get(n), word, CONTROL_BIT)
              : " ".repeat(register("P ", 0, 0).length());
      String increments = register("A" + n, word, A_BIT) + register("B" + n, word, 0);
      String operand = "X" + n + " " + Word.octal(words.get(REGISTERS + n));
      output.writeLine((n == 0 ? "0" : " ") + control + increments + operand);
    }
  }

  /** Prints four words a line, with their display code, leaving out lines that only repeat. */
  void printWords(int from, LongBuffer words, String spacing) {
    int count = words.limit();
    output.writeLine(spacing + "WORDS " + address(from) + " TO " + address(from + count - 1));
    String previous = "";
    boolean repeating = false;
    for (int i = 0; i < count; i += WORDS_A_LINE) {
      String line = lineOf(words.slice(i, Math.min(WORDS_A_LINE, count - i)));
      boolean repeats = line.equals(previous) && i + WORDS_A_LINE < count;
      if (!repeats) {
        output.writeLine(" " + address(from + i) + "  " + line);
      } else if (!repeating) {
        output.writeLine("         THE SAME");
      }
      repeating = repeats;
      previous = line;
    }
    output.flush();
  }

  private static String lineOf(LongBuffer words) {
    StringBuilder octal = new StringBuilder();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < WORDS_A_LINE; i++) {
      long word = i < words.limit() ? words.get(i) : 0;
      String digits = Word.octal(word) + " ";
      octal.append(i < words.limit() ? digits : " ".repeat(digits.length()));
      text.append(CharacterSet.ASCII.decode(DisplayCode.unpack(word)).replace(':', ' '));
    }
    return (octal + " " + text).stripTrailing();
  }

  private static String register(String name, long word, int lowBit) {
    return name + " " + address(Word.address(word, lowBit)) + "   ";
  }

  private static String address(int value) {
    return Word.octal(value, ADDRESS_DIGITS);
  }
}
