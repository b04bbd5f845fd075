package cdc6600.scope.tape;

import cdc6600.peripheral.channel.PpWords;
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
    int[] bytes = PpWords.split(part, count);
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
