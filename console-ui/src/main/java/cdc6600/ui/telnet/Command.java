package cdc6600.ui.telnet;

import java.util.Locale;

/** A line that starts with a tilde: a verb, in lower case here, and the rest. */
record Command(String verb, String argument) {
  static Command parse(String line) {
    int end = 0;
    while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
      end++;
    }
    return new Command(
        line.substring(0, end).toLowerCase(Locale.ROOT), line.substring(end).strip());
  }
}
