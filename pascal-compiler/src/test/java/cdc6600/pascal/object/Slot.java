package cdc6600.pascal.object;

import cdc6600.emulator.word.Word;
import java.util.Arrays;

/** A variable of the {@link Evaluator}, or a part of one: some words, or some bits of a word. */
final class Slot {
  private static final long UNSET = -1;

  private final long[] words;
  private final int offset;
  private final int shift;
  private final int bits;
  private final boolean signed;

  private Slot(long[] words, int offset, int shift, int bits, boolean signed) {
    this.words = words;
    this.offset = offset;
    this.shift = shift;
    this.bits = bits;
    this.signed = signed;
  }

  static Slot of(long... words) {
    return new Slot(words, 0, 0, Word.BITS, false);
  }

  static Slot unset(int size) {
    long[] words = new long[size];
    Arrays.fill(words, UNSET);
    return of(words);
  }

  Slot plus(long distance) {
    return part(distance, 0, Word.BITS, false);
  }

  Slot part(long distance, int partShift, int partBits, boolean partSigned) {
    return new Slot(words, offset + (int) distance, partShift, partBits, partSigned);
  }

  Slot copy(int size) {
    return of(Arrays.copyOfRange(words, offset, offset + size));
  }

  boolean isSet() {
    return words[offset] != UNSET;
  }

  long read() {
    if (!isSet()) {
      throw new Evaluator.Stop(Evaluator.UNDEFINED);
    }
    long field = Word.field(words[offset], shift, bits);
    return signed && field >> (bits - 1) != 0 ? field | (Word.MASK & ~Word.ones(bits)) : field;
  }

  void write(long word) {
    words[offset] =
        Word.withField(isSet() ? words[offset] : 0, shift, bits, word & Word.ones(bits));
  }

  void assign(Slot from, int size) {
    if (size == 1) {
      write(from.read());
    } else {
      System.arraycopy(from.words, from.offset, words, offset, size);
    }
  }
}
