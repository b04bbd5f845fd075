package cdc6600.ui.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines of a host file, whatever its encoding and its line ends.
 *
 * @param name what messages call it
 */
public record HostText(String name, List<String> lines) {
  public static final int MOST_BYTES = 32 << 20;
  public static final int MOST_LINES = 1_000_000;
  public static final int LONGEST_LINE = 100_000;

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char CONTROL_Z = 0x1A;
  private static final char FIRST_COMBINING_MARK = 0x300;

  public static HostText read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return read(path.toString(), in);
    } catch (IOException fault) {
      throw new HostException("cannot read", path, fault);
    }
  }

  public static HostText read(String name, InputStream in) {
    try {
      return decode(name, in.readNBytes(MOST_BYTES + 1));
    } catch (IOException fault) {
      throw new HostException("cannot read", name, fault);
    }
  }

  public static HostText decode(String name, byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw new HostException(name + ": larger than the limit of " + (MOST_BYTES >> 20) + " MB");
    }
    return of(name, Encoding.decode(bytes));
  }

  public static HostText of(String name, String text) {
    int end = endOfText(text);
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < end) {
      int stop = start;
      while (stop < end && text.charAt(stop) != '\n' && text.charAt(stop) != '\r') {
        stop++;
      }
      lines.add(checked(name, lines.size() + 1, text.substring(start, stop)));
      start = stop + lengthOfLineEnd(text, stop);
    }
    return new HostText(name, lines);
  }

  /** The line with this number, counted from 1. */
  public String line(int number) {
    return lines.get(number - 1);
  }

  /** Old systems close a file with Ctrl-Z, and may fill its last block with more or with NULs. */
  private static int endOfText(String text) {
    int end = text.length();
    for (int i = end - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (c == CONTROL_Z) {
        end = i;
      } else if (c != '\0' && c != '\r' && c != '\n') {
        break;
      }
    }
    return end;
  }

  /** CR CR LF is what a second conversion makes of CR LF. */
  private static int lengthOfLineEnd(String text, int at) {
    return text.startsWith("\r\r\n", at) ? 3 : text.startsWith("\r\n", at) ? 2 : 1;
  }

  private static String checked(String name, int number, String line) {
    String problem;
    if (line.indexOf('\0') >= 0) {
      problem = "a NUL byte: this is not a text file";
    } else if (line.length() > LONGEST_LINE) {
      problem = "the line is longer than the limit of " + LONGEST_LINE + " characters";
    } else if (number > MOST_LINES) {
      problem = "more lines than the limit of " + MOST_LINES;
    } else {
      // Files that were joined keep their marks in the middle.
      return composed(line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line);
    }
    throw new HostException(name + ":" + number + ": " + problem);
  }

  /** Some hosts save ü as u and an accent, and ≠ as = and a stroke. */
  private static String composed(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(line, Normalizer.Form.NFC);
      }
    }
    return line;
  }
}
