package cdc6600.scope.tape;

import static cdc6600.scope.tape.TapeFormat.BYTES_PER_WORD;
import static cdc6600.scope.tape.TapeFormat.BYTE_BITS;
import static cdc6600.scope.tape.TapeFormat.BYTE_MASK;

import cdc6600.peripheral.tape.TapeBlock;
import cdc6600.scope.file.RecordFile;
import cdc6600.scope.file.RecordVisitor;
import java.util.ArrayList;
import java.util.List;

/** Cuts a file into tape blocks. */
public final class BlockWriter implements RecordVisitor<RuntimeException> {
  private final TapeFormat format;
  private final List<TapeBlock> blocks = new ArrayList<>();
  private int[] shortBlock = {};

  private BlockWriter(TapeFormat format) {
    this.format = format;
  }

  /** The whole file, and the two file marks that end a tape. */
  public static List<TapeBlock> blocksOf(RecordFile file, TapeFormat format) {
    BlockWriter writer = new BlockWriter(format);
    file.scan(writer);
    writer.blocks.add(TapeBlock.FILE_MARK);
    writer.blocks.add(TapeBlock.FILE_MARK);
    return writer.blocks;
  }

  @Override
  public void words(long[] part, int count) {
    int[] bytes = new int[count * BYTES_PER_WORD];
    for (int i = 0; i < bytes.length; i++) {
      int shift = (BYTES_PER_WORD - 1 - i % BYTES_PER_WORD) * BYTE_BITS;
      bytes[i] = (int) (part[i / BYTES_PER_WORD] >>> shift) & BYTE_MASK;
    }
    if (count == TapeFormat.BLOCK_WORDS) {
      add(bytes, 0);
    } else {
      shortBlock = bytes;
    }
  }

  @Override
  public void endRecord(int level) {
    add(shortBlock, level);
    shortBlock = new int[0];
  }

  private void add(int[] bytes, int level) {
    blocks.add(TapeBlock.ofWords(format.withTrailer(bytes, blocks.size(), level)));
  }
}
