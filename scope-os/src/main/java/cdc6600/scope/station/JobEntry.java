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
import cdc6600.scope.station.Rank.Standing;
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

  /** Long enough for 1SC to find nothing to do, and sleep. */
  private static final long REST_MILLIS = 20;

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
  private boolean resting;
  private long restEnds = Long.MAX_VALUE;
  private Standing standing = Standing.FRESH;
  private long rolledOutAt;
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

  Rank rank() {
    return new Rank(priority, standing);
  }

  Standing standing() {
    return standing;
  }

  void makeOverdue() {
    standing = Standing.OVERDUE;
  }

  /** The milliseconds since it was rolled out, if it is still waiting to go on; else 0. */
  long absence() {
    boolean waits = state == State.ROLLED_OUT || state == State.WAITING_FOR_STORAGE;
    return waits && standing == Standing.ROLLED_OUT ? scheduler.millis() - rolledOutAt : 0;
  }

  /** Whether it is waiting at its control point between two statements. */
  boolean isResting() {
    return state == State.ADVANCING && resting;
  }

  /** The milliseconds since it first ran or rested at its present control point. */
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
    long words = program == null ? 0 : program.imageSize();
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

  void wakeIfRested() {
    if (scheduler.millis() >= restEnds) {
      restEnds = Long.MAX_VALUE;
      wake();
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
    } else if (resting) {
      rested();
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
      program().changeLength(point(), this::goOn, fault -> stop(fault, word0));
    } else {
      goOn();
    }
  }

  /** MTR keeps one reason for a visit, so any visit must also serve a wish for rollout. */
  private void goOn() {
    if (rolloutWanted) {
      rollOut();
    } else if (program().isInMemory()) {
      point().orders.run();
    } else {
      load();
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
    resting = false;
    restEnds = Long.MAX_VALUE;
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
    } else if (action instanceof Action.Rest) {
      rest();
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
      takeUpResidence();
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

  private void rest() {
    resting = true;
    takeUpResidence();
    area.show(job.step());
    waitAs(State.ADVANCING);
    restEnds = scheduler.millis() + REST_MILLIS;
  }

  private void rested() {
    if (interruption != null) {
      advance(Outcome.Stopped.by(takeInterruption()));
    } else if (rolloutWanted) {
      rollOut();
    } else {
      advance(Outcome.DONE);
    }
  }

  private void takeUpResidence() {
    firstLoad = OptionalLong.of(firstLoad.orElse(scheduler.millis()));
  }

  private void waitAs(State newState) {
    state = newState;
    point().orders.store(point().area(), area.words());
    point().orders.leave();
  }

  private void rollOut() {
    if (program != null && program.isInMemory()) {
      program.moveOut(point(), this::rolledOut);
    } else {
      rolledOut();
    }
  }

  private void rolledOut() {
    state = State.ROLLED_OUT;
    standing = Standing.ROLLED_OUT;
    rolledOutAt = scheduler.millis();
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
