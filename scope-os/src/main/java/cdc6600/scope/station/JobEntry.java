package cdc6600.scope.station;

import static java.util.Objects.requireNonNull;

import cdc6600.emulator.clock.EventClock;
import cdc6600.scope.job.Action;
import cdc6600.scope.job.Job;
import cdc6600.scope.job.Outcome;
import cdc6600.scope.job.Outcome.Cause;
import cdc6600.scope.job.SenseSwitches;
import cdc6600.scope.statement.JobControl;
import cdc6600.scope.station.JobStatus.State;
import cdc6600.scope.station.protocol.Reason;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A job on its way through the machine. Whenever 1AJ comes to its control point, this decides what
 * happens next, and turns the actions of job control into orders.
 */
final class JobEntry {
  /** A program that sets this in RA+0 can wait for the operator's GO to clear it. */
  private static final int PAUSE_BIT = 010000;

  final Arrival arrival;
  final Job job;
  final JobControl control;
  final int priority;

  private final Scheduler scheduler;
  private final ControlPointArea area;
  private State state = State.QUEUED;
  private @Nullable ControlPoint point;
  private @Nullable Program program;
  private @Nullable Fault refusal;
  private boolean everRolledOut;
  private OptionalLong firstLoad = OptionalLong.empty();

  // What is wanted of the job at 1AJ's next visit.
  private @Nullable Cause interruption;
  private boolean rolloutWanted;
  private boolean rerunWanted;
  private boolean goGiven;
  private long word0Changed;

  JobEntry(Arrival arrival, Job job, int priority, Scheduler scheduler) {
    this.arrival = arrival;
    this.job = job;
    this.priority = priority;
    this.scheduler = scheduler;
    control = new JobControl(job);
    area = new ControlPointArea(job.name());
  }

  State state() {
    return state;
  }

  JobStatus status() {
    int number = point == null ? 0 : point.number;
    long millis = job.cpCycles() / EventClock.MILLISECOND;
    return new JobStatus(arrival.ticket(), job.name(), state, number, job.step(), millis);
  }

  /** Orders the queues: by priority, and then those first that have never been rolled out. */
  int rank() {
    return 2 * priority + (isFresh() ? 1 : 0);
  }

  boolean isFresh() {
    return !everRolledOut;
  }

  /** The milliseconds since it first had storage at its present control point. */
  long residence() {
    return scheduler.millis() - firstLoad.orElse(scheduler.millis());
  }

  boolean isLeaving() {
    return rolloutWanted;
  }

  /** The words that the station is keeping for it, if it has been rolled out. */
  long rolledOutWords() {
    if (state != State.ROLLED_OUT) {
      return 0;
    }
    long words = program().imageSize();
    for (String name : job.files().names()) {
      words += job.files().open(name).length();
    }
    return words;
  }

  void arriveAt(ControlPoint newPoint) {
    point = newPoint;
    newPoint.job = this;
    firstLoad = OptionalLong.empty();
    wake();
  }

  /** Asks for a visit of 1AJ. */
  void wake() {
    if (point != null) {
      point.needsAttention = true;
    }
  }

  /** Notes why the request in progress is being refused, for the visit that will follow. */
  void refuse(Fault fault) {
    refusal = fault;
  }

  void askRollout() {
    rolloutWanted = true;
    wake();
  }

  /** Drops or kills the job. One that has no control point is ended at once, if it can be. */
  void interrupt(Cause cause) {
    boolean endsNow = state == State.QUEUED || (state == State.ROLLED_OUT && cause == Cause.KILL);
    if (point == null && endsNow) {
      finish((Action.End) control.advance(Outcome.Stopped.by(Cause.KILL)));
    } else if (interruption != Cause.KILL) {
      interruption = cause;
      wake();
    }
  }

  void rerun() {
    rerunWanted = point != null;
    wake();
  }

  void go() {
    goGiven = state == State.PAUSED;
    word0Changed |= PAUSE_BIT;
    wake();
  }

  void setSwitch(int number, boolean on) {
    job.switches().set(number, on);
    word0Changed |= SenseSwitches.bitOf(number);
    wake();
  }

  /** Takes a visit of 1AJ. */
  void attend(StopReport report) {
    if (rerunWanted && interruption == null) {
      leaveControlPoint();
      releaseField();
      scheduler.rerun(this);
      return;
    }
    switch (state) {
      case RUNNING -> programStopped(report);
      case WAITING_FOR_STORAGE, ROLLED_OUT -> load();
      case PAUSED -> pause();
      default -> advance(Outcome.DONE);
    }
  }

  private void programStopped(StopReport report) {
    area.update(report.head);
    long word0 = withOperatorsChanges(report.word0);
    boolean sound = report.reason == Reason.ATTEND || report.reason == Reason.MEMORY;
    if (!sound) {
      Fault fault =
          report.reason == Reason.REFUSE
              ? requireNonNull(refusal)
              : Fault.of(report.reason, area.request());
      stop(fault, word0);
    } else if (interruption != null) {
      stop(Fault.of(takeInterruption()), word0);
    } else if (report.reason == Reason.MEMORY) {
      program().changeLength(point(), this::load, fault -> stop(fault, word0));
    } else if (rolloutWanted) {
      program().moveOut(point(), this::rolledOut);
    } else {
      point().orders.run();
    }
  }

  private long withOperatorsChanges(long word0) {
    if (word0Changed == 0) {
      return word0;
    }
    long changed = (word0 & ~word0Changed) | (job.switches().word0() & word0Changed);
    word0Changed = 0;
    program().store(point(), 0, changed);
    return changed;
  }

  private void stop(Fault fault, long word0) {
    program().stop(point(), fault, word0, this::advance);
    if (interruption != null || rolloutWanted) {
      wake();
    }
  }

  private void advance(Outcome outcome) {
    state = State.ADVANCING;
    rolloutWanted = false;
    boolean killed = interruption == Cause.KILL;
    Action action = control.advance(killed ? Outcome.Stopped.by(takeInterruption()) : outcome);
    if (action instanceof Action.Run run) {
      releaseField();
      program = new Program(this, area, scheduler.storage(), run);
      word0Changed = 0;
      load();
    } else if (action instanceof Action.Dump dump) {
      program().dump(point(), dump, this::advance);
    } else if (action instanceof Action.ReadTape tape) {
      point().stager.read(tape.reel(), blocks -> advance(new Outcome.TapeRead(blocks)));
    } else if (action instanceof Action.WriteTape tape) {
      point().stager.write(tape.reel(), tape.blocks(), () -> advance(Outcome.DONE));
    } else if (action instanceof Action.Pause pause) {
      area.show(pause.message());
      goGiven = !scheduler.hasOperator();
      pause();
    } else {
      leaveControlPoint();
      finish((Action.End) action);
    }
  }

  /** A drop waits until the program is loaded, so that its reprieve and its dump find it there. */
  private void load() {
    rolloutWanted = false;
    if (interruption == Cause.KILL) {
      advance(Outcome.DONE);
    } else if (program().load(point())) {
      state = State.RUNNING;
      firstLoad = OptionalLong.of(firstLoad.orElse(scheduler.millis()));
      point().needsAttention = interruption != null || word0Changed != 0;
    } else {
      area.show(job.step());
      waitAs(State.WAITING_FOR_STORAGE);
    }
  }

  private void pause() {
    if (interruption != null) {
      advance(Outcome.Stopped.by(takeInterruption()));
    } else if (goGiven) {
      // As a sequel, or a deck of PAUSE cards would use up the stack.
      point().orders.then(() -> advance(Outcome.DONE));
    } else {
      waitAs(State.PAUSED);
    }
  }

  private void waitAs(State newState) {
    state = newState;
    point().orders.store(point().area(), area.words());
    point().orders.leave();
  }

  private void rolledOut() {
    state = State.ROLLED_OUT;
    everRolledOut = true;
    rolloutWanted = false;
    leaveControlPoint();
    scheduler.enqueue(this);
    if (interruption == Cause.KILL) {
      interrupt(Cause.KILL);
    }
  }

  private void leaveControlPoint() {
    ControlPoint left = point();
    left.orders.clear(left.area(), ControlPointArea.WORDS);
    left.orders.leave();
    left.job = null;
    point = null;
  }

  private void finish(Action.End end) {
    state = State.PRINTING;
    releaseField();
    program = null;
    scheduler.finished(this, end);
  }

  private void releaseField() {
    if (program != null) {
      program.releaseField();
    }
  }

  private Cause takeInterruption() {
    Cause cause = requireNonNull(interruption);
    interruption = null;
    return cause;
  }

  private ControlPoint point() {
    return requireNonNull(point);
  }

  private Program program() {
    return requireNonNull(program);
  }
}
