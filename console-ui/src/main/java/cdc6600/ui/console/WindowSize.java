package cdc6600.ui.console;

import cdc6600.ui.host.HostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of a window, in the desktop's own units. */
public record WindowSize(int width, int height) {
  private static final int SMALLEST = 100;
  private static final int LARGEST = 8192;

  /** Reads a size such as {@code 1600x900}. */
  public static WindowSize parse(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9})[xX]([0-9]{1,9})").matcher(text);
    if (parts.matches()) {
      int width = Integer.parseInt(parts.group(1));
      int height = Integer.parseInt(parts.group(2));
      if (Math.min(width, height) >= SMALLEST && Math.max(width, height) <= LARGEST) {
        return new WindowSize(width, height);
      }
    }
    throw new HostException(
        "--size " + text + ": not a size such as 1600x900, from " + SMALLEST + " to " + LARGEST);
  }
}
