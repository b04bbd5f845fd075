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
  private static final int MOST_MEBIBYTES = 128;
  private static final int MOST_BYTES = MOST_MEBIBYTES << 20;

  private final byte[] image;
  private final List<TapeBlock> blocks;

  private TapeImageFile(byte[] image) throws IOException {
    this.image = image;
    blocks = TapImage.read(image);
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
    byte[] image = withinLimit(TapImage.write(blocks));
    AtomicFiles.replace(path, out -> out.write(image));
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

  private static byte[] withinLimit(byte[] image) throws IOException {
    if (image.length > MOST_BYTES) {
      throw new IOException("the limit for a tape image is " + MOST_MEBIBYTES + " MiB");
    }
    return image;
  }
}
