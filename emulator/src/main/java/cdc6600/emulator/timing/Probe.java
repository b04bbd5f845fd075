package cdc6600.emulator.timing;

import static java.lang.Math.max;

import cdc6600.emulator.timing.Demands.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * An instrument on the scoreboard. It reads the state before an instruction issues and the cycles
 * after, and names the cause of each gap between them. It decides no cycle and changes nothing.
 */
public final class Probe {
  /** In place of an address: the instruction is no load or store, or it stopped the processor. */
  public static final int NO_REFERENCE = -1;

  /** In place of an address: it went through the stunt box, but to no bank. */
  public static final int OUT_OF_RANGE = -2;

  private final Scoreboard scoreboard;
  private final Banks banks;

  // The instructions that last claimed each thing, which take the blame for a wait.
  private final long[] reservers = new long[Demands.REGISTERS];
  private final long[] lastReaders = new long[Demands.REGISTERS];
  private final long[] lastReads = new long[Demands.REGISTERS];
  private final @Nullable Flight[] occupants = new Flight[Demands.UNITS];
  private final long[] bankUsers = new long[Figures.BANKS];
  private long lastReference = Wait.NOBODY;

  // What the scoreboard knew before the instruction issued.
  private long fetched;
  private long unitFree;
  private long twinFree;
  private long resultFree;
  private long secondResultFree;
  private long firstReady;
  private long secondReady;
  private long resultRead;
  private long secondResultRead;

  private final List<Wait> waits = new ArrayList<>();
  private long serial;
  private long turn;

  public Probe(Scoreboard scoreboard, Banks banks) {
    this.scoreboard = scoreboard;
    this.banks = banks;
    Arrays.fill(reservers, Wait.NOBODY);
    Arrays.fill(lastReaders, Wait.NOBODY);
    Arrays.fill(bankUsers, Wait.NOBODY);
    turn = scoreboard.nextIssue();
  }

  /** Notes that the processor was idle at one cycle and starts afresh; gives the cycles to it. */
  public long restart(long idle, long resumed) {
    long draining = idle - turn;
    turn = resumed;
    return draining;
  }

  /** Reads the state that an instruction is about to meet. */
  public void before(Demands demands) {
    RegisterStatus[] registers = scoreboard.registers;
    fetched = scoreboard.nextIssue();
    unitFree = scoreboard.units[demands.unit].result + 1;
    twinFree = scoreboard.units[demands.twin].result + 1;
    resultFree = registers[demands.result].free;
    secondResultFree = registers[demands.secondResult].free;
    firstReady = registers[demands.firstOperand].ready;
    secondReady = registers[demands.secondOperand].ready;
    resultRead = registers[demands.result].read;
    secondResultRead = registers[demands.secondResult].read;
  }

  /**
   * Describes the instruction that has just issued.
   *
   * @param reference the absolute address that it loaded or stored
   */
  public Flight after(
      int address, int parcel, long word, Demands demands, boolean taken, int reference) {
    long issue = scoreboard.issueCycle();
    boolean jump = demands.kind == Kind.CONDITIONAL_JUMP || demands.kind == Kind.FAR_JUMP;
    boolean needsUnit = demands.kind != Kind.PASS && demands.kind != Kind.STOP;
    int number = unitFree <= issue ? demands.unit : demands.twin;
    FunctionalUnit unit = null;
    waits.clear();
    note(Cause.FETCH, turn, fetched, Demands.NO_OPERAND, Wait.NOBODY);
    if (needsUnit) {
      unit = FunctionalUnit.of(demands.unitKind, !jump && number != demands.unit);
      explainIssue(demands, number);
      explainStart(demands, number);
      if (jump) {
        note(Cause.BRANCH, scoreboard.startCycle(), result(), Demands.NO_OPERAND, Wait.NOBODY);
      } else {
        explainResult(demands, number);
      }
    }
    long finish = reference == NO_REFERENCE ? result() : explainReference(demands, reference);
    Flight flight =
        new Flight(
            serial,
            address,
            parcel,
            word,
            demands,
            unit,
            turn,
            issue,
            scoreboard.startCycle(),
            result(),
            finish,
            taken,
            List.copyOf(waits));
    if (needsUnit && !jump) {
      remember(flight, number);
    }
    serial++;
    turn = flight.nextTurn();
    return flight;
  }

  /** Of several reasons to stop issue, the one that lasts longest takes the blame. */
  private void explainIssue(Demands demands, int number) {
    long issue = scoreboard.issueCycle();
    Flight occupant = occupants[number];
    if (issue == (number == demands.unit ? unitFree : twinFree)) {
      long culprit = occupant == null ? Wait.NOBODY : occupant.serial();
      note(Cause.UNIT_BUSY, fetched, issue, Demands.NO_OPERAND, culprit);
    } else if (issue == resultFree || issue == secondResultFree) {
      int register = issue == resultFree ? demands.result : demands.secondResult;
      note(Cause.RESULT_REGISTER, fetched, issue, register, reservers[register]);
    } else {
      // The increment units take no load while one holds a store, nor the reverse.
      note(Cause.UNIT_BUSY, fetched, issue, Demands.NO_OPERAND, holder(number ^ 1, issue - 1));
    }
  }

  private void explainStart(Demands demands, int number) {
    long ready = max(scoreboard.issueCycle(), max(firstReady, secondReady));
    int late = firstReady >= secondReady ? demands.firstOperand : demands.secondOperand;
    note(Cause.OPERAND, scoreboard.issueCycle(), ready, late, reservers[late]);
    explainTrunk(number, ready, scoreboard.startCycle(), Flight::start);
  }

  private void explainResult(Demands demands, int number) {
    long computed = scoreboard.startCycle() + demands.cycles;
    boolean second = demands.kind == Kind.COMPUTE && secondResultRead > resultRead;
    int register = second ? demands.secondResult : demands.result;
    long allowed = max(computed, (second ? secondResultRead : resultRead) + 1);
    note(Cause.THIRD_ORDER, computed, allowed, register, lastReaders[register]);
    explainTrunk(number, allowed, result(), Flight::result);
  }

  private void explainTrunk(int number, long from, long to, ToLongFunction<Flight> use) {
    for (long cycle = from; cycle < to; cycle++) {
      long culprit = Wait.NOBODY;
      for (int other = 1; other < UnitStatus.GROUP; other++) {
        Flight rival = occupants[number ^ other];
        if (rival != null && use.applyAsLong(rival) == cycle) {
          culprit = rival.serial();
        }
      }
      note(Cause.TRUNK, cycle, cycle + 1, Demands.NO_OPERAND, culprit);
    }
  }

  /** Gives the cycle in which the load or store is done with Xi. */
  private long explainReference(Demands demands, int reference) {
    long entered = scoreboard.addressCycle();
    long accepted = entered;
    note(Cause.BANK, result(), entered, Demands.NO_OPERAND, lastReference);
    lastReference = serial;
    if (reference != OUT_OF_RANGE) {
      int bank = reference % Figures.BANKS;
      accepted = banks.freeCycles()[bank] - Figures.BANK_BUSY;
      note(Cause.BANK, entered, accepted, Demands.NO_OPERAND, bankUsers[bank]);
      bankUsers[bank] = serial;
    }
    int x = demands.secondResult;
    long finish = scoreboard.registers[x].free - 1;
    if (demands.kind == Kind.LOAD) {
      note(Cause.THIRD_ORDER, accepted + Figures.LOAD, finish, x, lastReaders[x]);
    }
    return finish;
  }

  private long holder(int number, long resultCycle) {
    Flight occupant = occupants[number];
    return occupant != null && occupant.result() == resultCycle ? occupant.serial() : Wait.NOBODY;
  }

  private void remember(Flight flight, int number) {
    Demands demands = flight.demands();
    occupants[number] = flight;
    reservers[demands.result] = serial;
    reservers[demands.secondResult] = serial;
    rememberReader(demands.firstOperand, flight.start());
    rememberReader(demands.secondOperand, flight.start());
  }

  private void rememberReader(int register, long start) {
    if (start >= lastReads[register]) {
      lastReads[register] = start;
      lastReaders[register] = serial;
    }
  }

  private long result() {
    return scoreboard.resultCycle();
  }

  private void note(Cause cause, long from, long to, int register, long culprit) {
    if (to > from) {
      waits.add(new Wait(cause, from, to, Demands.name(register), culprit));
    }
  }
}
