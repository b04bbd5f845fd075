package cdc6600.emulator.timing;

import static cdc6600.emulator.timing.Demands.REGISTERS;
import static cdc6600.emulator.timing.Demands.UNITS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import cdc6600.emulator.timing.Demands.Kind;
import java.util.Arrays;

/**
 * Works out when each instruction issues, starts and delivers its result. Nothing ticks: no
 * instruction can delay an earlier one, so its cycles follow from when its registers, unit and
 * trunks come free.
 */
public final class Scoreboard {
  // The sections of the table of cycles. By register: its value arrives; it may be reserved again;
  // its last reader starts.
  private static final int READY = 0;
  private static final int FREE = READY + REGISTERS;
  private static final int READ = FREE + REGISTERS;

  // By unit: its latest instruction reads its operands; and stores its result.
  private static final int START = READ + REGISTERS;
  private static final int RESULT = START + UNITS;

  // The increment units are clear of loads; of stores; the stunt box takes another address; the
  // word
  // after the stack's bottom arrives.
  private static final int LOADS_CLEAR = RESULT + UNITS;
  private static final int STORES_CLEAR = LOADS_CLEAR + 1;
  private static final int STUNT_BOX = STORES_CLEAR + 1;
  private static final int NEXT_WORD = STUNT_BOX + 1;

  private final long[] cycles = new long[NEXT_WORD + 1];
  private final InstructionStack stack = new InstructionStack();
  private long nextIssue;
  private long issue;
  private long start;
  private long result;

  /** An idle scoreboard, about to issue from address 0 in cycle 0. */
  public Scoreboard() {
    restart(0, 0);
  }

  /** Makes every unit idle and leaves only the word at {@code address} in the stack. */
  public void restart(long cycle, int address) {
    Arrays.fill(cycles, cycle - 1);
    nextIssue = cycle;
    emptyStack(address);
  }

  /** Leaves only the word at {@code address} in the stack. */
  public void emptyStack(int address) {
    stack.set(address, address);
    cycles[NEXT_WORD] = nextIssue + Figures.FETCH;
  }

  /** Issues any instruction but a taken jump. A load or store finds its bank free. */
  public void issue(Demands demands) {
    switch (demands.kind) {
      case COMPUTE -> compute(demands);
      case LOAD -> load(demands);
      case STORE -> store(demands);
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
    dispatch(demands, nextIssue);
    reserve(demands.secondResult, result);
  }

  /** Holds back the load or store just issued, whose address waits in the hopper. */
  public void delay(Demands demands, int wait) {
    int x = demands.secondResult;
    long accepted = addressCycle() + wait;
    if (demands.kind == Kind.LOAD) {
      reserve(x, max(cycles[READY + x], accepted + Figures.LOAD));
    } else {
      cycles[FREE + x] = accepted + Figures.STORE;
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
    nextIssue = max(earliest, cycles[NEXT_WORD]);
    cycles[NEXT_WORD] = nextIssue + Figures.FETCH;
  }

  private void load(Demands demands) {
    reference(demands, STORES_CLEAR, LOADS_CLEAR);
    int x = demands.secondResult;
    reserve(x, max(addressCycle() + Figures.LOAD, cycles[READ + x] + 1));
  }

  private void store(Demands demands) {
    reference(demands, LOADS_CLEAR, STORES_CLEAR);
    cycles[FREE + demands.secondResult] = addressCycle() + Figures.STORE;
  }

  private void reference(Demands demands, int opposite, int own) {
    dispatch(demands, max(nextIssue, cycles[opposite]));
    cycles[own] = max(cycles[own], result + 1);
    cycles[STUNT_BOX] = max(cycles[STUNT_BOX], result) + Figures.ADDRESS_SPACING;
  }

  private void dispatch(Demands demands, long earliest) {
    long[] cycles = this.cycles;
    // First order: issue waits for the result registers and for a unit.
    long registersFree = max(cycles[FREE + demands.result], cycles[FREE + demands.secondResult]);
    int unit = takeUnit(demands, max(earliest, registersFree));
    long started = readOperands(demands, unit);
    cycles[READ + demands.firstOperand] = max(cycles[READ + demands.firstOperand], started);
    cycles[READ + demands.secondOperand] = max(cycles[READ + demands.secondOperand], started);
    // Third order: the result waits until the old value has been read.
    long read = max(cycles[READ + demands.result], cycles[READ + demands.resultBeside]);
    result = takeTrunk(RESULT, unit, max(started + demands.cycles, read + 1));
    reserve(demands.result, result);
    nextIssue = issue + demands.parcels;
  }

  /** Nothing issues behind a jump, and its partner is free again before it ends. */
  private void branch(Demands demands, int extra) {
    result = readOperands(demands, takeUnit(demands, nextIssue)) + demands.cycles + extra;
    nextIssue = result;
  }

  private int takeUnit(Demands demands, long earliest) {
    long first = cycles[RESULT + demands.unit];
    issue = max(earliest, min(first, cycles[RESULT + demands.twin]) + 1);
    return first < issue ? demands.unit : demands.twin;
  }

  /** Second order: the unit waits for both operands. */
  private long readOperands(Demands demands, int unit) {
    long ready = max(cycles[READY + demands.firstOperand], cycles[READY + demands.secondOperand]);
    start = takeTrunk(START, unit, max(issue, ready));
    return start;
  }

  /** The first cycle in which no other unit of the group has the operand or result trunk. */
  private long takeTrunk(int trunk, int unit, long earliest) {
    long[] cycles = this.cycles;
    long cycle = earliest;
    while (cycle == cycles[trunk + (unit ^ 1)]
        || cycle == cycles[trunk + (unit ^ 2)]
        || cycle == cycles[trunk + (unit ^ 3)]) {
      cycle++;
    }
    cycles[trunk + unit] = cycle;
    return cycle;
  }

  private void reserve(int register, long until) {
    cycles[READY + register] = until;
    cycles[FREE + register] = until + 1;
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
    return cycles[STUNT_BOX] - Figures.ADDRESS_SPACING;
  }

  /** When everything issued so far will have finished. */
  public long idleCycle() {
    long idle = nextIssue;
    for (int register = 0; register < REGISTERS; register++) {
      idle = max(idle, cycles[FREE + register]);
    }
    return idle;
  }

  public InstructionStack stack() {
    return stack;
  }

  /** The state, with all that is past made alike, since it can hold nothing up. */
  public Snapshot snapshot() {
    short[] relative = new short[cycles.length];
    for (int n = 0; n < cycles.length; n++) {
      relative[n] = (short) max(cycles[n] - nextIssue, -1);
    }
    return new Snapshot(relative, stack.top(), stack.bottom());
  }

  /** Takes up a snapshot, with its next issue in the given cycle. */
  public void restore(Snapshot snapshot, long cycle) {
    for (int n = 0; n < cycles.length; n++) {
      cycles[n] = cycle + snapshot.cycles[n];
    }
    nextIssue = cycle;
    stack.set(snapshot.stackTop, snapshot.stackBottom);
  }
}
