package cdc6600.scope.file;

import cdc6600.emulator.word.DisplayCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Finds the lines in a stream of words. A line ends in a word whose low 12 bits are zero. */
public final class LineDecoder {
  private static final long TERMINATOR = 07777;

  private final Consumer<? super Line> lines;
  private byte[] codes = new byte[160];
  private int length;

  public LineDecoder(Consumer<? super Line> lines) {
    this.lines = lines;
  }

  /** The lines of a whole record. */
  public static List<Line> linesOf(long[] words) {
    List<Line> found = new ArrayList<>();
    LineDecoder decoder = new LineDecoder(found::add);
    decoder.accept(words, 0, words.length);
    decoder.finish();
    return found;
  }

  public void accept(long[] words, int offset, int count) {
    for (int n = 0; n < count; n++) {
      accept(words[offset + n]);
    }
  }

  private void accept(long word) {
    if (length + DisplayCode.PER_WORD > codes.length) {
      codes = Arrays.copyOf(codes, 2 * codes.length);
    }
    for (int position = 0; position < DisplayCode.PER_WORD; position++) {
      codes[length++] = (byte) DisplayCode.character(word, position);
    }
    if ((word & TERMINATOR) == 0) {
      finish();
    }
  }

  /** The characters so far of the line in progress. */
  public int pending() {
    return length;
  }

  /** Ends the line in progress, if there is one, as the end of a record does. */
  public void finish() {
    if (length == 0) {
      return;
    }
    while (length > 0 && codes[length - 1] == 0) {
      length--;
    }
    Line line = Line.of(codes, length);
    length = 0;
    lines.accept(line);
  }
}
