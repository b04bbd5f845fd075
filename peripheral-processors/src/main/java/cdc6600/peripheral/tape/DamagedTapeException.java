package cdc6600.peripheral.tape;

import java.io.IOException;

/** A .tap image that does not keep to the format. The message gives the offset and the cause. */
public final class DamagedTapeException extends IOException {
  private static final long serialVersionUID = 1;

  private final int offset;

  DamagedTapeException(int offset, String cause) {
    super("damaged tape image at offset " + offset + ": " + cause);
    this.offset = offset;
  }

  /** Returns where the faulty block starts, in bytes from the start of the image. */
  public int offset() {
    return offset;
  }
}
