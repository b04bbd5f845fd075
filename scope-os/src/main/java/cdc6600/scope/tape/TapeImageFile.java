package cdc6600.scope.tape;

import cdc6600.peripheral.tape.TapImage;
import cdc6600.peripheral.tape.TapeBlock;
import cdc6600.scope.file.AtomicFiles;
import cdc6600.scope.file.RecordFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A .tap image on the host, as it was when it was opened. */
public final class TapeImageFile {
  private static final int MOST_BYTES = 40 << 20;
  private static final int MOST_BLOCKS = 200_000;

  /** What a job may write: short of the limits above by more than its longest single write. */
  public static final int REEL_WORDS = 5_000_000;

  public static final int REEL_RECORDS = 150_000;

  private final byte[] image;
  private final List<TapeBlock> blocks;

  private TapeImageFile(byte[] image) throws IOException {
    this.image = image;
    blocks = withinLimit(TapImage.read(image));
    for (int index = 0; index < blocks.size(); index++) {
      if (blocks.get(index).isBad()) {
        throw damage(index, "the record is marked as unreadable");
      }
    }
  }

  /** Reads an image. The message for a damaged one gives the offset. */
  public static TapeImageFile open(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new TapeImageFile(withinLimit(in.readNBytes(MOST_BYTES + 1)));
    }
  }

  /** Puts a new image in the place of the old one, all at once or not at all. */
  public static void save(Path path, List<TapeBlock> blocks) throws IOException {
    byte[] image = withinLimit(TapImage.write(withinLimit(blocks)));
    AtomicFiles.replace(path, out -> out.write(image));
  }

  /** Whether a file that has been written up to its position has reached the end of a reel. */
  public static boolean isFull(RecordFile file) {
    return file.length() >= REEL_WORDS || file.recordNumber() > REEL_RECORDS;
  }

  public List<TapeBlock> blocks() {
    return blocks;
  }

  /** Does {@link BlockReader#read} on this image's blocks, or on a PP's copy of them. */
  public Optional<TapeFormat> unblock(List<TapeBlock> read, RecordFile file) throws IOException {
    try {
      return BlockReader.read(read, file);
    } catch (BadBlockException bad) {
      throw damage(bad.index(), String.valueOf(bad.getMessage()));
    }
  }

  private IOException damage(int index, String cause) throws IOException {
    return TapImage.damageAt(image, index, cause);
  }

  private static List<TapeBlock> withinLimit(List<TapeBlock> blocks) throws IOException {
    if (blocks.size() > MOST_BLOCKS) {
      throw new IOException("the limit for a tape image is " + MOST_BLOCKS + " blocks");
    }
    return blocks;
  }

  private static byte[] withinLimit(byte[] image) throws IOException {
    if (image.length > MOST_BYTES) {
      throw new IOException("the limit for a tape image is " + MOST_BYTES + " bytes");
    }
    return image;
  }
}
