package cdc6600.emulator.cp;

import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.emulator.interpreter.Observer;
import cdc6600.emulator.register.Registers;
import cdc6600.emulator.timing.Cause;
import cdc6600.emulator.timing.Figures;
import cdc6600.emulator.timing.Flight;
import cdc6600.emulator.timing.Wait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The observer changes nothing, misses no cycle, and blames the right instruction for each wait.
 */
class ObserverTest implements Observer {
  private static final int RA = 01000;

  private final Bench plain = Bench.translating(30000);
  private final Bench observed = Bench.translating(30000);
  private final List<Flight> flights = new ArrayList<>();
  private final Map<Long, Integer> banks = new HashMap<>();
  private final Set<Cause> causes = EnumSet.noneOf(Cause.class);
  private long cycles;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void randomJobsRunAlikeAndEveryCycleIsExplained(long seed) {
    observed.processor.observe(this);
    Random random = new Random(seed);
    for (int job = 0; job < 60; job++) {
      RandomProgram program = new RandomProgram(random);
      long[] image = program.image();
      both(bench -> bench.write(RA, image));
      for (int slice = 0; slice < 8; slice++) {
        Registers registers = program.registers(RA);
        both(bench -> bench.start(registers));
        assertThat(cycles).isEqualTo(plain.processor.cycles());
        long until = plain.processor.time() + random.nextInt(600);
        both(bench -> bench.processor.runUntil(until));
      }
    }
    assertThat(flights).hasSize((int) plain.processor.instructions());
    assertThat(Arrays.mismatch(observed.memory.words(), plain.memory.words())).isEqualTo(-1);
    assertThat(causes).containsAll(EnumSet.complementOf(EnumSet.of(Cause.THIRD_ORDER)));
  }

  /** Random code seldom has these. The sum reads X4 only when the quotient comes, in 29. */
  @ParameterizedTest
  @CsvSource({"BX4 X6, 5", "SA4 B0+B1, 10"})
  void aThirdOrderConflictBlamesTheLateReader(String overwriter, long due) {
    observed.processor.observe(this);
    observed.start(Bench.field(RA, 01000, 0), "FX0 X1/X2; FX3 X0+X4; " + overwriter);
    long start = observed.processor.time();
    observed.processor.runUntil(start + 100);
    assertThat(flights.get(2).waits())
        .containsExactly(new Wait(Cause.THIRD_ORDER, start + due, start + 30, "X4", 1));
  }

  @Override
  public void executed(Flight flight) {
    flights.add(flight);
    cycles += flight.nextTurn() - flight.turn();
    Registers registers = observed.processor.registers();
    banks.put(
        flight.serial(), (registers.ra + registers.a[flight.instruction().i()]) % Figures.BANKS);
    long working =
        flight.unit() == null || flight.isJump() ? 0 : flight.instruction().opcode().cycles();
    long waiting =
        flight.waits().stream()
            .filter(wait -> wait.to() <= flight.result())
            .mapToLong(Wait::cycles)
            .sum();
    assertThat(waiting + working).isEqualTo(flight.result() - flight.turn());
    for (Wait wait : flight.waits()) {
      causes.add(wait.cause());
      if (wait.cause() != Cause.FETCH && wait.cause() != Cause.BRANCH) {
        assertThat(explains(flights.get((int) wait.culprit()), wait, flight))
            .as("%s of %s", wait, flight)
            .isTrue();
      }
    }
  }

  @Override
  public void exchanging(long draining) {
    cycles += draining;
  }

  private boolean explains(Flight culprit, Wait wait, Flight victim) {
    boolean reserves = culprit.results().contains(wait.register());
    long delivers =
        culprit.results().indexOf(wait.register()) == 1 ? culprit.finish() : culprit.result();
    return culprit.serial() < victim.serial()
        && switch (wait.cause()) {
          case UNIT_BUSY -> culprit.unitFree() == wait.to();
          case RESULT_REGISTER -> reserves && delivers + 1 == wait.to();
          case OPERAND -> reserves && delivers == wait.to();
          case THIRD_ORDER ->
              culprit.operands().contains(wait.register()) && culprit.start() + 1 == wait.to();
          case TRUNK ->
              (wait.to() <= victim.start() ? culprit.start() : culprit.result()) == wait.from();
          case BANK ->
              culprit.isReference()
                  && (wait.from() == victim.result()
                      || Objects.equals(banks.get(culprit.serial()), banks.get(victim.serial())));
          case FETCH, BRANCH -> false;
        };
  }

  private void both(Consumer<Bench> action) {
    action.accept(plain);
    action.accept(observed);
    assertThat(observed.state()).isEqualTo(plain.state());
  }
}
