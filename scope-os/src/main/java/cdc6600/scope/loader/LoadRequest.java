package cdc6600.scope.loader;

import cdc6600.scope.binary.BadBinaryException;
import cdc6600.scope.binary.Library;
import cdc6600.scope.binary.LoadOptions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One load sequence.
 *
 * @param files the binary files, in order; none, to call {@code entry} from a library
 * @param options the job's MAP setting followed by the sequence's LDSET statements
 * @param globalLibraries searched after those of the options, and before those of the modules
 * @param entry where to start; null for the last main program
 * @param fieldLength the most words that the load may take, from RA+0
 * @param dateAndTime for the map's heading
 */
public record LoadRequest(
    List<BinaryFile> files,
    LoadOptions options,
    List<String> globalLibraries,
    Libraries libraries,
    @Nullable String entry,
    int fieldLength,
    String dateAndTime) {

  /** The logical records read from one file. Empty ones are skipped. */
  public record BinaryFile(String name, List<long[]> records) {}

  /** Finds a library by name, among the job's files or the system's. */
  @FunctionalInterface
  public interface Libraries {
    Optional<Library> find(String name) throws BadBinaryException;
  }
}
