package cdc6600.scope.loader;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a load gave.
 *
 * @param program null if the load failed; the first of the errors is then the reason
 * @param errors fatal errors first, each a message for the dayfile
 * @param map print lines, carriage control in column 1; empty if no map was asked for
 * @param mapFile where the map goes
 */
public record LoadResult(
    @Nullable LoadedProgram program, List<LoadError> errors, List<String> map, String mapFile) {

  /** Something wrong with a load. */
  public record LoadError(Severity severity, String text) {}

  /** How bad an error is. */
  public enum Severity {
    /** A binary had compile errors, which SCOPE treats like a control card error. */
    COMPILE_ERRORS,
    FATAL,
    NON_FATAL
  }
}
