package cdc6600.scope.tape;

import cdc6600.peripheral.channel.PpWords;
import cdc6600.peripheral.tape.TapeBlock;
import cdc6600.scope.file.RecordFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts a file together from the blocks of a tape. */
final class BlockReader {
  /** A label is 80 eight-bit characters: this many 12-bit bytes, or one more. */
  private static final int LABEL_BYTES = 53;

  /** VOL, HDR, EOF and EOV, in ASCII and in EBCDIC. */
  private static final Set<Integer> LABEL_NAMES =
      Set.of(0x564F4C, 0x484452, 0x454F46, 0x454F56, 0xE5D6D3, 0xC8C4D9, 0xC5D6C6, 0xC5D6E5);

  private final RecordFile file;
  private final long[] words = new long[TapeFormat.BLOCK_WORDS];
  private Optional<TapeFormat> format = Optional.empty();
  private boolean afterFileMark;

  private BlockReader(RecordFile file) {
    this.file = file;
  }

  /**
   * Writes a tape's records on a file and rewinds it. Labels are passed over, a file mark between
   * records is an end of file, and two file marks end the tape.
   *
   * @return the format of the tape, unless it is blank
   */
  static Optional<TapeFormat> read(List<TapeBlock> blocks, RecordFile file)
      throws BadBlockException {
    BlockReader reader = new BlockReader(file);
    for (int index = 0; index < blocks.size(); index++) {
      if (!blocks.get(index).isFileMark()) {
        reader.take(blocks.get(index).words(), index);
      } else if (index > 0 && blocks.get(index - 1).isFileMark()) {
        break;
      } else {
        reader.afterFileMark = true;
      }
    }
    file.rewind();
    return reader.format;
  }

  private void take(int[] block, int index) throws BadBlockException {
    if (isLabel(block)) {
      return;
    }
    if (format.isEmpty()) {
      format = Optional.of(TapeFormat.of(block));
    } else if (afterFileMark) {
      file.endFile();
    }
    afterFileMark = false;
    TapeFormat.Layout layout = format.orElseThrow().layoutOf(block, index);
    for (int i = 0; i < layout.words(); i++) {
      words[i] = PpWords.join(block, i);
    }
    file.write(words, 0, layout.words());
    if (layout.endsRecord()) {
      file.endRecord(layout.level());
    }
  }

  private static boolean isLabel(int[] block) {
    return (block.length == LABEL_BYTES || block.length == LABEL_BYTES + 1)
        && LABEL_NAMES.contains((block[0] << PpWords.BITS) | block[1])
        && !TapeFormat.endsInOwnTrailer(block);
  }
}
