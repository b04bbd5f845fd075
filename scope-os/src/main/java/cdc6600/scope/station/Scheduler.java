package cdc6600.scope.station;

import cdc6600.scope.file.Card;
import cdc6600.scope.file.RecordFile;
import cdc6600.scope.job.Action;
import cdc6600.scope.job.Job;
import cdc6600.scope.job.JobResult;
import cdc6600.scope.job.Message;
import cdc6600.scope.job.Site;
import cdc6600.scope.job.SiteDefaults;
import cdc6600.scope.job.Stamps;
import cdc6600.scope.station.JobStatus.State;
import cdc6600.scope.station.protocol.Sizes;
import cdc6600.scope.station.spool.Banner;
import cdc6600.scope.station.spool.OutputQueue;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Decides which jobs have the control points. MTR decides which of those has the processor. */
final class Scheduler {
  /** No job starts while so many words are waiting for the printer, unless they wait for it. */
  private static final long MOST_OUTPUT_WORDS = 010000000;

  private final Site site;
  private final Service service;
  private final Calendar calendar;
  private final OutputQueue output;
  private final Storage storage;
  private final Rollout rollout;
  private final InputQueue input = new InputQueue();
  private final Precedence precedence = new Precedence(input::add);
  private final List<ControlPoint> points = new ArrayList<>();
  private final Map<Long, JobEntry> jobs = new LinkedHashMap<>();
  private Consumer<Job> newJobs = job -> {};

  Scheduler(Site site, Service service, Calendar calendar, OutputQueue output, TapeOperator tapes) {
    this.site = site;
    this.service = service;
    this.calendar = calendar;
    this.output = output;
    storage = new Storage(site.largestField());
    rollout = new Rollout(points, input, storage);
    for (int number = 1; number <= Sizes.POINTS; number++) {
      points.add(new ControlPoint(number, tapes));
    }
  }

  ControlPoint point(int number) {
    return points.get(number - 1);
  }

  Storage storage() {
    return storage;
  }

  long millis() {
    return calendar.millis();
  }

  boolean hasOperator() {
    return service == Service.CONSOLE;
  }

  /** The jobs that have been read and not yet delivered, oldest first. */
  Collection<JobEntry> jobs() {
    return jobs.values();
  }

  Optional<JobEntry> find(long ticket) {
    return Optional.ofNullable(jobs.get(ticket));
  }

  void observeJobs(Consumer<Job> observer) {
    newJobs = newJobs.andThen(observer);
  }

  /** Makes a job of a deck's cards, and queues it. */
  JobEntry enter(Arrival arrival, List<Card> cards) {
    Job job =
        new Job(site, arrival.submission(), cards, (int) (arrival.ticket() & Integer.MAX_VALUE));
    newJobs.accept(job);
    int asked = service == Service.SERVER ? SiteDefaults.PRIORITY : job.card().priority();
    // To MTR, a priority of 0 means a program that cannot run.
    JobEntry entry = new JobEntry(arrival, job, Math.max(1, asked), this);
    jobs.put(arrival.ticket(), entry);
    precedence.add(entry);
    return entry;
  }

  void enqueue(JobEntry job) {
    input.add(job);
  }

  void rerun(JobEntry job) {
    enter(job.arrival, job.arrival.submission().cards());
  }

  /** Passes a job that has ended to the printer. */
  void finished(JobEntry entry, Action.End end) {
    input.remove(entry);
    precedence.finished(entry);
    List<RecordFile> files = new ArrayList<>(end.printout());
    if (!files.isEmpty()) {
      files.add(0, banner(entry.job.name()));
    }
    Arrival arrival = entry.arrival;
    JobResult result = end.result();
    output.add(
        arrival.ticket(),
        files,
        arrival.listener(),
        () -> {
          jobs.remove(arrival.ticket());
          arrival.listener().finished(result);
        });
  }

  /** Moves jobs on, and returns a control point that needs 1AJ, or 0. */
  int review() {
    for (ControlPoint point : points) {
      if (point.job == null) {
        admitTo(point);
      } else {
        point.job.wakeIfRested();
      }
    }
    if (service != Service.BATCH) {
      rollout.promote(jobs.values(), millis());
      rollout.makeRoom(input.first().filter(this::mayStart));
    }
    for (ControlPoint point : points) {
      if (point.needsAttention) {
        point.needsAttention = false;
        return point.number;
      }
    }
    return 0;
  }

  private void admitTo(ControlPoint point) {
    Optional<JobEntry> next = input.first().filter(this::mayStart);
    if (next.isEmpty() && service == Service.BATCH) {
      next = input.find(output.delivered());
    }
    if (next.isPresent()) {
      input.remove(next.get());
      next.get().arriveAt(point);
    }
  }

  /** Output that bypasses the printer keeps the order of the decks only if its job waits for it. */
  private boolean mayStart(JobEntry job) {
    if (job.state() == State.ROLLED_OUT) {
      return job.standing() == Rank.Standing.OVERDUE || storage.firstWaiting().isEmpty();
    }
    boolean outOfTurn =
        service == Service.BATCH && job.arrival.submission().outputTap().isPresent();
    return !outOfTurn && output.words() < MOST_OUTPUT_WORDS;
  }

  private RecordFile banner(String name) {
    LocalDateTime now = calendar.now();
    String date = Stamps.date(now.toLocalDate());
    return Banner.of(name, Message.BANNER.with(name, date, Stamps.time(now)));
  }
}
