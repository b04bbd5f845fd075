package cdc6600.ui.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import cdc6600.ui.host.HostException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;

/** Standard output and standard error, kept in order, with a status line that gives way to both. */
public final class Screen {
  /** Narrow enough not to wrap, which would defeat erasing it. */
  private static final int STATUS_WIDTH = 78;

  private final Writer out;
  private final PrintWriter err;
  private final boolean terminal;
  private int statusLength;
  private Optional<IOException> fault = Optional.empty();

  /** The status line appears only if standard error is a terminal. */
  public Screen(OutputStream out, PrintWriter err, boolean terminal) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = err;
    this.terminal = terminal;
  }

  /** Writes a line on standard error. */
  public void complain(String text) {
    flush();
    showStatus("");
    err.println(text);
    err.flush();
  }

  void printLine(String line) {
    showStatus("");
    try {
      if (fault.isEmpty()) {
        out.write(line);
        out.write('\n');
      }
    } catch (IOException e) {
      fault = Optional.of(e);
    }
  }

  void flush() {
    try {
      if (fault.isEmpty()) {
        out.flush();
      }
    } catch (IOException e) {
      fault = Optional.of(e);
    }
  }

  boolean hasStatusLine() {
    return terminal;
  }

  void showStatus(String text) {
    if (terminal && (statusLength > 0 || !text.isEmpty())) {
      String shown = text.substring(0, Math.min(text.length(), STATUS_WIDTH));
      String blanks = " ".repeat(Math.max(statusLength - shown.length(), 0));
      err.print("\r" + shown + blanks + (shown.isEmpty() ? "\r" : ""));
      err.flush();
      statusLength = shown.length();
    }
  }

  /** Whether standard output takes no more. */
  boolean isBroken() {
    return fault.isPresent();
  }

  /** Why output was lost, unless its reader simply had enough, as {@code head} does. */
  Optional<HostException> loss() {
    return fault
        .filter(e -> !"Broken pipe".equals(e.getMessage()))
        .map(e -> new HostException("cannot write", "standard output", e));
  }
}
