package cdc6600.ui.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The text files that the build puts in the jar, each named from the package of its owner. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> owner, String name) {
    return find(owner, name).orElseThrow(() -> new NoSuchElementException(name));
  }

  public static Optional<String> find(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
