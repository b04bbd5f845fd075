package cdc6600.ui.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Saves host files whole or not at all. */
public final class HostFiles {
  private HostFiles() {}

  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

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

  public static void save(Path path, String text) {
    save(path, out -> out.write(text.getBytes(UTF_8)));
  }

  public static void save(Path path, Content content) {
    try {
      if (!Files.exists(path)) {
        replace(path, content);
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content);
      } else {
        // A pipe or a device, such as /dev/stdout, must be written, not replaced.
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
          content.writeTo(out);
        }
      }
    } catch (IOException fault) {
      throw new HostException("cannot write", path, fault);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".cdc6600-" + unique + ".part");
    try {
      try (FileChannel file = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        copyPermissions(target, draft);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file));
        content.writeTo(out);
        out.flush();
        file.force(true);
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      view.setPermissions(Files.getPosixFilePermissions(from));
    }
  }
}
