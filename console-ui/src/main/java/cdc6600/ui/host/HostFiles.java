package cdc6600.ui.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import cdc6600.scope.file.AtomicFiles;
import cdc6600.scope.file.AtomicFiles.Contents;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Saves host files whole or not at all. */
public final class HostFiles {
  private HostFiles() {}

  /** Refuses a hopeless destination at once, before the work whose result it would lose. */
  public static void checkWritable(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new HostException("cannot write " + path + ": it is a folder");
    } else if (!Files.isDirectory(folder)) {
      throw new HostException("cannot write " + path + ": its folder does not exist");
    } else if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new HostException("cannot write " + path + ": permission denied");
    }
  }

  /** Also refuses to write one file twice, or over a source that was meant to be read. */
  public static void checkDestinations(List<Path> destinations, List<Path> sources) {
    List<Path> taken = new ArrayList<>(sources);
    for (Path path : destinations) {
      checkWritable(path);
      if (!isDevice(path) && taken.stream().anyMatch(other -> isSameFile(path, other))) {
        throw new HostException("will not write " + path + ": this call names it twice");
      }
      taken.add(path);
    }
  }

  public static Contents text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }

  public static void save(Path path, String text) {
    save(path, text(text));
  }

  public static void save(Path path, Contents contents) {
    try {
      if (!isDevice(path)) {
        AtomicFiles.replace(path, contents);
      } else {
        // A pipe or a device, such as /dev/stdout, must be written, not replaced.
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
          contents.writeTo(out);
        }
      }
    } catch (IOException fault) {
      throw new HostException("cannot write", path, fault);
    }
  }

  private static boolean isDevice(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
