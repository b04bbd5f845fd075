package cdc6600.ui.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** A bad call or a bad host file. The message is for the user, and names the place and cause. */
public final class HostException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public HostException(String message) {
    super(message);
  }

  /** For example, "cannot read" and "deck.job" give "cannot read deck.job: no such file". */
  public HostException(String attempt, Object place, IOException cause) {
    super(attempt + " " + place + ": " + reason(cause), cause);
  }

  private static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = fault instanceof FileSystemException f ? f.getReason() : fault.getMessage();
    return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
  }
}
