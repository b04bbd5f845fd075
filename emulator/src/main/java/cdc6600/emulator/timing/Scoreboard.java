package cdc6600.emulator.timing;

import static java.lang.Math.max;

import cdc6600.emulator.timing.Demands.Kind;
import java.util.Arrays;

/**
 * Works out when each instruction issues, starts and delivers its result. Nothing ticks: no
 * instruction can delay an earlier one, so its cycles follow from when its registers, unit and
 * trunks come free.
 */
public final class Scoreboard {
  /** How many cycles make up the state: those of the registers, of the units, and four more. */
  private static final int STATE_SIZE = 3 * Demands.REGISTERS + 2 * Demands.UNITS + 4;

  private static final Snapshot IDLE = new Snapshot(new short[STATE_SIZE], 0, 0);

  final RegisterStatus[] registers = new RegisterStatus[Demands.REGISTERS];
  final UnitStatus[] units = UnitStatus.inGroups(Demands.UNITS);
  private final InstructionStack stack = new InstructionStack();
  private long nextIssue;

  // When the increment units are clear of loads, and of stores.
  private long loadsClear;
  private long storesClear;

  /** When the stunt box takes another address. */
  private long stuntBoxFree;

  /** When the word after the stack's bottom arrives. */
  private long nextWord;

  // The latest instruction's cycles.
  private long issue;
  private long start;
  private long result;

  /** An idle scoreboard, about to issue from address 0 in cycle 0. */
  public Scoreboard() {
    Arrays.setAll(registers, n -> new RegisterStatus());
    restart(0, 0);
  }

  /** Makes every unit idle and leaves only the word at {@code address} in the stack. */
  public void restart(long cycle, int address) {
    restore(IDLE, cycle);
    emptyStack(address);
  }

  /** Leaves only the word at {@code address} in the stack. */
  public void emptyStack(int address) {
    stack.set(address, address);
    nextWord = nextIssue + Figures.FETCH;
  }

  /** Issues any instruction but a taken jump. A load or store finds its bank free. */
  public void issue(Demands demands) {
    switch (demands.kind) {
      case COMPUTE -> compute(demands);
      case LOAD, STORE -> reference(demands);
      case PASS, STOP -> pass();
      case CONDITIONAL_JUMP, FAR_JUMP -> branch(demands, Figures.NOT_TAKEN);
    }
  }

  /** Issues a pass or a stop, which needs no unit. */
  public void pass() {
    issue = nextIssue++;
    start = issue;
    result = issue;
  }

  /** Issues an instruction that only sets registers. */
  public void compute(Demands demands) {
    RegisterStatus target = registers[demands.result];
    if (demands.secondResult == demands.result) {
      dispatch(demands, target, nextIssue, target.read);
    } else {
      RegisterStatus second = registers[demands.secondResult];
      dispatch(demands, target, max(nextIssue, second.free), max(target.read, second.read));
      second.reserveUntil(result);
    }
  }

  /** Holds back the load or store just issued, whose address waits in the hopper. */
  public void delay(Demands demands, int wait) {
    RegisterStatus x = registers[demands.secondResult];
    long accepted = addressCycle() + wait;
    if (demands.kind == Kind.LOAD) {
      x.reserveUntil(max(x.ready, accepted + Figures.LOAD));
    } else {
      x.free = accepted + Figures.STORE;
    }
  }

  /** Issues a taken jump, and says whether its target has to be read from memory. */
  public boolean jump(Demands demands, int from, int target) {
    boolean conditional = demands.kind == Kind.CONDITIONAL_JUMP;
    boolean inStack = conditional && stack.reaches(from, target);
    branch(demands, conditional && !inStack ? Figures.OUT_OF_STACK : 0);
    if (!inStack) {
      emptyStack(target);
    } else if (stack.holds(target)) {
      return false;
    } else {
      takeNextWord(nextIssue);
    }
    return true;
  }

  /** Moves on to the next word, and says whether it has to be read from memory. */
  public boolean fallInto(int address) {
    if (stack.holds(address)) {
      return false;
    }
    takeNextWord(nextIssue + Figures.NEW_WORD_GAP);
    return true;
  }

  private void takeNextWord(long earliest) {
    stack.push();
    nextIssue = max(earliest, nextWord);
    nextWord = nextIssue + Figures.FETCH;
  }

  /** Issues a load or store, which finds its bank free. */
  public void reference(Demands demands) {
    RegisterStatus a = registers[demands.result];
    RegisterStatus x = registers[demands.secondResult];
    boolean load = demands.kind == Kind.LOAD;
    dispatch(demands, a, max(max(nextIssue, x.free), load ? storesClear : loadsClear), a.read);
    long entered = max(stuntBoxFree, result);
    stuntBoxFree = entered + Figures.ADDRESS_SPACING;
    if (load) {
      loadsClear = max(loadsClear, result + 1);
      x.reserveUntil(max(entered + Figures.LOAD, x.read + 1));
    } else {
      storesClear = max(storesClear, result + 1);
      x.free = entered + Figures.STORE;
    }
  }

  /** Takes an instruction through the three orders of conflict. */
  private void dispatch(Demands demands, RegisterStatus target, long earliest, long lastRead) {
    RegisterStatus first = registers[demands.firstOperand];
    RegisterStatus second = registers[demands.secondOperand];
    // First order: issue waits for the result register and for a unit.
    UnitStatus unit = takeUnit(demands, max(earliest, target.free));
    nextIssue = issue + demands.parcels;
    // Second order: the unit waits for both operands.
    start = unit.readOperands(max(issue, max(first.ready, second.ready)));
    if (start > issue) {
      // Only a late reader can hold up a later result.
      first.readAt(start);
      second.readAt(start);
    }
    // Third order: the result waits until the old value has been read.
    result = unit.storeResult(max(start + demands.cycles, lastRead + 1));
    target.reserveUntil(result);
  }

  /** Nothing issues behind a jump, and its partner is free again before it ends. */
  private void branch(Demands demands, int extra) {
    UnitStatus partner = takeUnit(demands, nextIssue);
    long ready = max(registers[demands.firstOperand].ready, registers[demands.secondOperand].ready);
    start = partner.readOperands(max(issue, ready));
    result = start + demands.cycles + extra;
    nextIssue = result;
  }

  private UnitStatus takeUnit(Demands demands, long earliest) {
    UnitStatus unit = units[demands.unit];
    if (unit.result >= earliest && units[demands.twin].result < unit.result) {
      unit = units[demands.twin];
    }
    issue = max(earliest, unit.result + 1);
    return unit;
  }

  /** The first cycle in which another instruction could issue. */
  public long nextIssue() {
    return nextIssue;
  }

  /** When the latest instruction issued. */
  public long issueCycle() {
    return issue;
  }

  /** When the latest instruction read its operands. */
  public long startCycle() {
    return start;
  }

  /** When the latest instruction stored its result; for a jump, when it ended. */
  public long resultCycle() {
    return result;
  }

  /** When the address of the latest load or store entered the stunt box. */
  public long addressCycle() {
    return stuntBoxFree - Figures.ADDRESS_SPACING;
  }

  /** When everything issued so far will have finished. */
  public long idleCycle() {
    long idle = nextIssue;
    for (RegisterStatus register : registers) {
      idle = max(idle, register.free);
    }
    return idle;
  }

  public InstructionStack stack() {
    return stack;
  }

  /** The state, with all that is past made alike, since it can hold nothing up. */
  public Snapshot snapshot() {
    short[] state = new short[STATE_SIZE];
    int n = 0;
    for (RegisterStatus register : registers) {
      state[n++] = relative(register.ready);
      state[n++] = relative(register.free);
      state[n++] = relative(register.read);
    }
    for (UnitStatus unit : units) {
      state[n++] = relative(unit.start);
      state[n++] = relative(unit.result);
    }
    state[n++] = relative(loadsClear);
    state[n++] = relative(storesClear);
    state[n++] = relative(stuntBoxFree);
    state[n] = relative(nextWord);
    return new Snapshot(state, stack.top(), stack.bottom());
  }

  /** Takes up a snapshot, with its next issue in the given cycle. */
  public void restore(Snapshot snapshot, long cycle) {
    short[] state = snapshot.cycles;
    long past = cycle - 1;
    int n = 0;
    for (RegisterStatus register : registers) {
      register.ready = past + state[n++];
      register.free = past + state[n++];
      register.read = past + state[n++];
    }
    for (UnitStatus unit : units) {
      unit.start = past + state[n++];
      unit.result = past + state[n++];
    }
    loadsClear = past + state[n++];
    storesClear = past + state[n++];
    stuntBoxFree = past + state[n++];
    nextWord = past + state[n];
    nextIssue = cycle;
    stack.set(snapshot.stackTop, snapshot.stackBottom);
  }

  /** Zero for the past, and one for the cycle of the next issue. */
  private short relative(long cycle) {
    return (short) max(cycle - nextIssue + 1, 0);
  }
}
