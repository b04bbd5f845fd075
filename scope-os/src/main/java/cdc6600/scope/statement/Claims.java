package cdc6600.scope.statement;

import cdc6600.scope.job.Job;
import cdc6600.scope.job.Statement;
import cdc6600.scope.job.StepFailure;
import cdc6600.scope.permanent.CycleName;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** The permanent files and tapes that a job's cards name, found before it runs. */
final class Claims {
  private final Set<CycleName> files = new HashSet<>();
  private final Set<Path> tapes = new HashSet<>();
  private boolean changesFiles;
  private boolean audits;

  Claims(Job job) {
    ControlCards cards = new ControlCards(job.controlCards());
    for (boolean jobCard = true; cards.hasNext(); jobCard = false) {
      String card = cards.next();
      Verb verb = Verb.named(Statement.verbOf(card)).orElse(Verb.COMMENT);
      try {
        if (!jobCard && verb.form() == Verb.Form.CONTINUED) {
          note(verb, Statement.parse(cards.continued(card)), job);
        }
      } catch (StepFailure wrongCard) {
        // It will touch nothing, and is reported when the job comes to it.
      }
    }
  }

  boolean isEmpty() {
    return files.isEmpty() && tapes.isEmpty() && !audits;
  }

  /** Whether it can be in the way of a job that only reads. */
  boolean changesAnything() {
    return changesFiles || !tapes.isEmpty();
  }

  boolean clashWith(Claims other) {
    return disturbs(other) || other.disturbs(this) || !Collections.disjoint(tapes, other.tapes);
  }

  private boolean disturbs(Claims other) {
    return changesFiles && (other.audits || !Collections.disjoint(files, other.files));
  }

  private void note(Verb verb, Statement statement, Job job) {
    changesFiles |= verb == Verb.CATALOG || verb == Verb.EXTEND || verb == Verb.PURGE;
    audits |= verb == Verb.AUDIT;
    if (verb == Verb.CATALOG || verb == Verb.ATTACH || verb == Verb.PURGE) {
      files.add(new PermanentFileCard(statement).cycleName().withCycle(CycleName.UNSPECIFIED));
    } else if (verb == Verb.REQUEST && !TapeRequest.of(statement).onDisk()) {
      tapes.addAll(job.submission().tapes().values());
    }
  }
}
