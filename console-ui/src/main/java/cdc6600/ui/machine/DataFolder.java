package cdc6600.ui.machine;

import java.nio.file.Path;
import java.util.Map;

/** Where each kind of host expects a program to keep a user's data. */
public final class DataFolder {
  private static final String NAME = "cdc6600";

  private DataFolder() {}

  public static Path ofThisUser() {
    return of(System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
  }

  static Path of(String system, Map<String, String> environment, String userHome) {
    if (system.startsWith("Windows")) {
      return Path.of(environment.getOrDefault("LOCALAPPDATA", userHome), NAME);
    }
    String home = environment.getOrDefault("HOME", userHome);
    if (system.startsWith("Mac")) {
      return Path.of(home, "Library", "Application Support", NAME);
    }
    String data = environment.getOrDefault("XDG_DATA_HOME", "");
    return data.startsWith("/") ? Path.of(data, NAME) : Path.of(home, ".local", "share", NAME);
  }
}
