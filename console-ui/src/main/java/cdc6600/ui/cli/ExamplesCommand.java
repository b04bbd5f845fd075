package cdc6600.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cdc6600.ui.host.Example;
import cdc6600.ui.host.HostException;
import cdc6600.ui.host.HostFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code examples} command. */
@Command(name = "examples", description = "Lists the bundled examples, or copies one out.")
final class ExamplesCommand implements Runnable {
  private final PrintWriter out;

  @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The one to copy.")
  private @Nullable String name;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Where to put it. Default: here.")
  private Path folder = Path.of("");

  ExamplesCommand(Streams streams) {
    out = new PrintWriter(streams.out(), true, UTF_8);
  }

  @Override
  public void run() {
    if (name == null) {
      Example.all().forEach(example -> out.printf("%-16s%s%n", example.name(), example.summary()));
      out.printf("%nCopy one with: cdc6600 examples NAME%n");
    } else {
      copy(Example.named(name));
    }
  }

  private void copy(Example example) {
    Map<String, String> files = example.files();
    files.forEach((file, text) -> refuseToReplace(folder.resolve(file), text));
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException fault) {
      throw new HostException("cannot make the folder", folder, fault);
    }
    files.forEach((file, text) -> HostFiles.save(folder.resolve(file), text));
    out.println("Copied " + String.join(" and ", files.keySet()) + ". In that folder, try:");
    example.calls().forEach(call -> out.println("  " + call));
  }

  /** A copy that the user has changed is theirs. */
  private static void refuseToReplace(Path path, String text) {
    try {
      if (Files.exists(path) && !Arrays.equals(Files.readAllBytes(path), text.getBytes(UTF_8))) {
        throw new HostException(path + " exists and differs from the example; name another folder");
      }
    } catch (IOException fault) {
      throw new HostException("cannot read", path, fault);
    }
  }
}
