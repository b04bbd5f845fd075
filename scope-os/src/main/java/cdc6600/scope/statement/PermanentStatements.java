package cdc6600.scope.statement;

import cdc6600.scope.file.Quota;
import cdc6600.scope.file.RecordFile;
import cdc6600.scope.file.WriteWatcher;
import cdc6600.scope.job.Job;
import cdc6600.scope.job.Message;
import cdc6600.scope.job.SiteDefaults;
import cdc6600.scope.job.Statement;
import cdc6600.scope.permanent.Catalog;
import cdc6600.scope.permanent.CatalogEntry;
import cdc6600.scope.permanent.CycleName;
import cdc6600.scope.permanent.Passwords;
import cdc6600.scope.permanent.Permission;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** CATALOG, ATTACH, EXTEND and PURGE. A job works on its own copy of a permanent file. */
final class PermanentStatements {
  private final Job job;
  private final TapeStatements tapes;
  private final Map<String, Attachment> attached = new LinkedHashMap<>();
  private final Quota kept =
      new Quota(SiteDefaults.PERMANENT_WORDS, 0, Message.CATALOG_LIMIT::with);

  PermanentStatements(Job job, TapeStatements tapes) {
    this.job = job;
    this.tapes = tapes;
  }

  void catalog(Statement statement) {
    PermanentFileCard card = new PermanentFileCard(statement);
    String name = card.localName();
    CycleName cycle = card.cycleName();
    int retention = card.retention();
    Passwords passwords = Passwords.of(cycle, card.definedPasswords());
    RecordFile file = job.files().find(name).orElseThrow(() -> Message.NO_SUCH_FILE.abort(name));
    kept.claim(Math.max(file.length(), SiteDefaults.DISK_UNIT));
    LocalDate today = job.site().clock().get().toLocalDate();
    CatalogEntry entry =
        store().add(cycle, file, today, retention, passwords, card.presentedPasswords());
    if (!tapes.isMounted(name)) {
      tie(name, new Attachment(name, file, entry, card.presentedPasswords(), false));
    }
    job.dayfile().add(Message.CATALOGED.with(entry.name(), entry.words()));
  }

  void attach(Statement statement) {
    PermanentFileCard card = new PermanentFileCard(statement);
    String name = card.localName();
    CycleName cycle = card.cycleName();
    boolean readOnly = card.readOnly();
    RecordFile file = job.files().create(name);
    try {
      CatalogEntry entry = store().attach(cycle, card.presentedPasswords(), file);
      tie(name, new Attachment(name, file, entry, card.presentedPasswords(), readOnly));
      job.dayfile().add(Message.ATTACHED.with(entry.name(), entry.words()));
    } finally {
      if (!attached.containsKey(name)) {
        job.files().drop(name);
      }
    }
  }

  void extend(Statement statement) {
    String name = new Arguments(statement, 1).fileName(0);
    Attachment attachment = attached.get(name);
    if (attachment == null) {
      throw Message.NOT_PERMANENT.abort(name);
    }
    attachment.require(Permission.EXTEND, List.of());
    if (attachment.isOverwritten()) {
      throw Message.OVERWRITTEN.abort(name);
    }
    kept.claim(attachment.file().length() - attachment.entry().words());
    CatalogEntry entry = store().extend(attachment.entry(), attachment.file());
    attachment.extendedTo(entry);
    job.dayfile().add(Message.EXTENDED.with(entry.name(), entry.words()));
  }

  void purge(Statement statement) {
    PermanentFileCard card = new PermanentFileCard(statement);
    Attachment attachment = card.namesCycle() ? null : attached.get(card.localName());
    CycleName purged;
    if (attachment == null) {
      purged = store().purge(card.cycleName(), card.presentedPasswords());
    } else {
      attachment.require(Permission.CONTROL, card.presentedPasswords());
      purged = store().purge(attachment.entry());
    }
    for (Map.Entry<String, Attachment> each : List.copyOf(attached.entrySet())) {
      if (each.getValue().entry().name().equals(purged)) {
        each.getValue().file().watch(WriteWatcher.NONE);
        attached.remove(each.getKey());
      }
    }
    job.dayfile().add(Message.PURGED.with(purged));
  }

  /** Forgets the files that the job has returned, or all, and warns of changes left unkept. */
  void detach(boolean all) {
    for (Map.Entry<String, Attachment> each : List.copyOf(attached.entrySet())) {
      String name = each.getKey();
      Attachment attachment = each.getValue();
      if (all || !job.files().has(name, attachment.file())) {
        attached.remove(name);
        if (attachment.hasUnkeptChanges()) {
          job.dayfile().add(Message.CHANGES_NOT_KEPT.with(name, attachment.entry().name()));
        }
      }
    }
  }

  private void tie(String name, Attachment attachment) {
    attachment.file().watch(attachment);
    attached.put(name, attachment);
  }

  private Catalog store() {
    return new Catalog(job.site().home());
  }
}
