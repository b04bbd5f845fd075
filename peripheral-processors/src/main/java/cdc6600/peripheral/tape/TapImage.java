package cdc6600.peripheral.tape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * SIMH's .tap format: each record between two copies of its length, and a lone zero for a file
 * mark. SIMH pads a record of odd length and DtCyber's 607 does not. Both are read; none is
 * written.
 */
public final class TapImage {
  private static final int FILE_MARK = 0;
  private static final int ERASE_GAP = 0xFFFFFFFE;
  private static final int END_OF_MEDIUM = 0xFFFFFFFF;
  private static final int BAD_RECORD = 0x80000000;
  private static final int MARKER_BYTES = Integer.BYTES;

  private TapImage() {}

  /** Returns the blocks of an image, from the load point on. */
  public static List<TapeBlock> read(byte[] image) throws DamagedTapeException {
    return read(ByteBuffer.wrap(image), Integer.MAX_VALUE);
  }

  /** Returns the report of a fault in what a block holds, with the offset of that block. */
  public static DamagedTapeException damageAt(byte[] image, int blockIndex, String cause)
      throws DamagedTapeException {
    ByteBuffer in = ByteBuffer.wrap(image);
    read(in, blockIndex);
    return new DamagedTapeException(in.position(), cause);
  }

  private static List<TapeBlock> read(ByteBuffer in, int most) throws DamagedTapeException {
    in.order(ByteOrder.LITTLE_ENDIAN);
    List<TapeBlock> blocks = new ArrayList<>();
    while (in.hasRemaining() && blocks.size() < most) {
      if (in.remaining() < MARKER_BYTES) {
        throw new DamagedTapeException(in.position(), "the file ends inside a record's length");
      }
      int marker = in.getInt();
      if (marker == END_OF_MEDIUM) {
        break;
      } else if (marker == FILE_MARK) {
        blocks.add(TapeBlock.FILE_MARK);
      } else if (marker != ERASE_GAP) {
        blocks.add(readRecord(in, marker));
      }
    }
    return blocks;
  }

  /** Returns the image of a tape that holds these blocks. */
  public static byte[] write(List<TapeBlock> blocks) {
    int size = 0;
    for (TapeBlock block : blocks) {
      size += block.isFileMark() ? MARKER_BYTES : block.bytes().length + 2 * MARKER_BYTES;
    }
    ByteBuffer out = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    for (TapeBlock block : blocks) {
      int marker = block.bytes().length | (block.isBad() ? BAD_RECORD : 0);
      out.putInt(marker);
      if (!block.isFileMark()) {
        out.put(block.bytes()).putInt(marker);
      }
    }
    return out.array();
  }

  private static TapeBlock readRecord(ByteBuffer in, int marker) throws DamagedTapeException {
    int start = in.position() - MARKER_BYTES;
    int length = marker & ~BAD_RECORD;
    if (length > in.remaining() - MARKER_BYTES) {
      throw new DamagedTapeException(
          start, "the file ends inside a record of " + length + " bytes");
    }
    byte[] bytes = new byte[length];
    in.get(bytes);
    if (!skipMarker(in, marker, 0) && !(length % 2 == 1 && skipMarker(in, marker, 1))) {
      throw new DamagedTapeException(
          start, "a record of " + length + " bytes is not followed by its length");
    }
    return new TapeBlock(bytes, marker < 0);
  }

  private static boolean skipMarker(ByteBuffer in, int marker, int padding) {
    int at = in.position() + padding;
    boolean found = at + MARKER_BYTES <= in.limit() && in.getInt(at) == marker;
    if (found) {
      in.position(at + MARKER_BYTES);
    }
    return found;
  }
}
