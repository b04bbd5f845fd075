package cdc6600.scope.job;

import cdc6600.scope.file.Card;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a job leaves besides its printout.
 *
 * @param failure why the first step that failed did so, even if an EXIT card caught it; for a
 *     program that aborted itself, its last dayfile message
 * @param hostFault whether a host file was at fault, such as a damaged tape image or a full disk
 * @param savedFiles the text of those files of {@link Submission#savedFiles} that the job had
 */
public record JobResult(
    String name,
    Optional<String> failure,
    boolean hostFault,
    List<Diagnostic> diagnostics,
    List<String> dayfile,
    Map<String, List<Card>> savedFiles,
    long cpInstructions,
    long cpCycles) {
  public boolean ok() {
    return failure.isEmpty();
  }
}
