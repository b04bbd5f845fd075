package cdc6600.scope.system;

import cdc6600.peripheral.tape.TapImage;
import cdc6600.peripheral.tape.TapeBlock;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The system tape, which the build has made with {@link TapeBuilder}. */
final class DeadstartTape {
  private static final String RESOURCE = "deadstart.tap";

  private DeadstartTape() {}

  static List<TapeBlock> system() {
    try (InputStream image = DeadstartTape.class.getResourceAsStream(RESOURCE)) {
      if (image == null) {
        throw new FileNotFoundException("the build has not made " + RESOURCE);
      }
      return TapImage.read(image.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
