package cdc6600.emulator.register;

import cdc6600.emulator.memory.CentralMemory;
import cdc6600.emulator.word.Word;

/**
 * The sixteen words that hold a program's registers. Words 0 to 7 each have a control field, Ai and
 * Bi; the rest are X0 to X7.
 */
public final class ExchangePackage {
  public static final int WORDS = 020;

  // The words whose control field is P, RA, FL and EM.
  public static final int P_WORD = 0;
  public static final int RA_WORD = 1;
  public static final int FL_WORD = 2;
  public static final int EM_WORD = 3;
  private static final int OPTION_WORD = 4;
  public static final int X_WORD = 010;

  // The lowest bit of each field.
  public static final int CONTROL_BIT = 36;
  public static final int A_BIT = 18;
  public static final int B_BIT = 0;

  private ExchangePackage() {}

  /** Swaps the registers with the package at an absolute address. */
  public static void exchange(Registers registers, CentralMemory memory, int address) {
    long[] leaving = toWords(registers);
    long[] entering = new long[WORDS];
    for (int n = 0; n < WORDS; n++) {
      entering[n] = memory.read(address + n);
      memory.write(address + n, leaving[n]);
    }
    load(registers, entering);
  }

  /** The package that holds these registers. */
  public static long[] toWords(Registers registers) {
    long[] words = new long[WORDS];
    words[P_WORD] = registers.p;
    words[RA_WORD] = registers.ra;
    words[FL_WORD] = registers.fl;
    words[EM_WORD] = registers.em;
    System.arraycopy(registers.optionFields, 0, words, OPTION_WORD, registers.optionFields.length);
    for (int i = 0; i < Registers.COUNT; i++) {
      words[i] = (words[i] << CONTROL_BIT) | ((long) registers.a[i] << A_BIT) | registers.b[i];
      words[X_WORD + i] = registers.x[i];
    }
    return words;
  }

  private static void load(Registers registers, long[] words) {
    registers.p = Word.address(words[P_WORD], CONTROL_BIT);
    registers.ra = Word.address(words[RA_WORD], CONTROL_BIT);
    registers.fl = Word.address(words[FL_WORD], CONTROL_BIT);
    registers.em = Word.address(words[EM_WORD], CONTROL_BIT);
    for (int n = 0; n < registers.optionFields.length; n++) {
      registers.optionFields[n] = words[OPTION_WORD + n] >>> CONTROL_BIT;
    }
    for (int i = 0; i < Registers.COUNT; i++) {
      registers.a[i] = Word.address(words[i], A_BIT);
      registers.setB(i, Word.address(words[i], B_BIT));
      registers.x[i] = words[X_WORD + i];
    }
  }
}
