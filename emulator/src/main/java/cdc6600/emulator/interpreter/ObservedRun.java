package cdc6600.emulator.interpreter;

import cdc6600.emulator.register.Registers;
import cdc6600.emulator.timing.Demands;
import cdc6600.emulator.timing.Probe;

/** Steps the interpreter under a probe. The engines' own loops know nothing of observers. */
public final class ObservedRun {
  private final Interpreter interpreter;
  private final Registers registers;
  private final Observer observer;
  private final Probe probe;

  public ObservedRun(Interpreter interpreter, Registers registers, Observer observer) {
    this.interpreter = interpreter;
    this.registers = registers;
    this.observer = observer;
    probe = new Probe(interpreter.scoreboard(), interpreter.banks());
  }

  /** Runs exactly as far as either engine would. */
  public void run(long limit) {
    boolean timeIsUp = false;
    while (!timeIsUp && !interpreter.isStopped()) {
      timeIsUp = step(limit);
    }
  }

  /** Runs one instruction, and says whether it was a backward jump that reached the limit. */
  public boolean step(long limit) {
    observer.approaching();
    if (interpreter.isStopped()) {
      return true;
    }
    Operation operation = interpreter.next();
    int address = registers.p;
    boolean taken =
        operation.kind == Demands.Kind.FAR_JUMP
            || (operation.kind == Demands.Kind.CONDITIONAL_JUMP
                && Conditions.holds(operation, registers));
    probe.before(operation.demands);
    boolean timeIsUp = interpreter.step(limit);
    observer.executed(
        probe.after(
            address,
            operation.parcel,
            operation.word,
            operation.demands,
            taken,
            reference(operation)));
    return timeIsUp;
  }

  /** The absolute address that an operation has sent to a bank. */
  private int reference(Operation operation) {
    boolean refers = operation.kind == Demands.Kind.LOAD || operation.kind == Demands.Kind.STORE;
    if (!refers || interpreter.isStopped()) {
      return Probe.NO_REFERENCE;
    }
    int address = registers.a[operation.i];
    return address < registers.fl ? registers.ra + address : Probe.OUT_OF_RANGE;
  }

  /** Follows an exchange jump, for which the units were idle in one cycle, to the next program. */
  public void exchange(long idle, long resumed) {
    observer.exchanging(probe.restart(idle, resumed));
  }

  /** Follows a start by hand. */
  public void restart(long cycle) {
    probe.restart(cycle, cycle);
  }
}
