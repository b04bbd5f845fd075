package cdc6600.scope.job;

import cdc6600.scope.binary.Library;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Supplier;

/**
 * What all the jobs of one machine share.
 *
 * @param clock the emulated date and time
 * @param libraries the system's program libraries
 * @param home the host folder for permanent files, which need not exist yet
 * @param largestField the central memory that one job can have, in words
 */
public record Site(
    Supplier<LocalDateTime> clock,
    List<SystemProgram> programs,
    List<Library> libraries,
    Path home,
    int largestField) {
  public Site {
    programs = List.copyOf(programs);
    libraries = List.copyOf(libraries);
  }
}
