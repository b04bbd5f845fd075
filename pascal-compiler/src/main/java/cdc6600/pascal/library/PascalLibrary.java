package cdc6600.pascal.library;

import cdc6600.scope.binary.BadBinaryException;
import cdc6600.scope.binary.Library;
import java.io.IOException;
import java.io.InputStream;

/** PASCLIB, as the build left it among the classes. */
public final class PascalLibrary {

  private static final String RESOURCE = "pasclib.bin";

  private PascalLibrary() {}

  /** Reads the library, for a site's loader. */
  public static Library load() {
    try (InputStream in = PascalLibrary.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new IllegalStateException(RESOURCE + " is missing: build the project with Maven");
      }
      return Library.fromBytes(LibraryRoutine.LIBRARY, in.readAllBytes());
    } catch (IOException | BadBinaryException e) {
      throw new IllegalStateException(RESOURCE + " is damaged: build the project again", e);
    }
  }
}
