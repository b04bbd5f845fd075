package cdc6600.emulator.cp;

import static cdc6600.emulator.cp.Bench.field;
import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.emulator.clock.EventClock;
import cdc6600.emulator.instruction.Listing;
import cdc6600.emulator.memory.CentralMemory;
import cdc6600.emulator.register.ExchangePackage;
import cdc6600.emulator.register.Registers;
import cdc6600.emulator.word.RandomWords;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the translator to the interpreter's registers, memory and cycles. */
class TranslatorTest {
  /** The last field overlaps the one before it, and one wraps round the top of memory. */
  private static final int[] FIELDS = {01000, CentralMemory.SIZE - 0110, 02013, 02023};

  private final Bench expected = Bench.interpreting();
  private Bench actual = Bench.translating(1000);

  @ParameterizedTest(name = "seed {0}, with a timetable of {1} rows")
  @CsvSource({"1, 30000", "2, 30000", "3, 20"})
  void randomJobsRunAlike(long seed, int rows) {
    actual = Bench.translating(rows);
    Random random = new Random(seed);
    for (int job = 0; job < 80; job++) {
      runRandomJob(random, FIELDS[random.nextInt(FIELDS.length)]);
      assertThat(Arrays.mismatch(actual.memory.words(), expected.memory.words())).isEqualTo(-1);
    }
    assertThat(actual.processor.translatedInstructions())
        .isGreaterThan(actual.processor.instructions() / 5);
  }

  private void runRandomJob(Random random, int ra) {
    RandomProgram program = new RandomProgram(random);
    long[] image = program.image();
    Registers registers = program.registers(ra);
    both(bench -> bench.write(ra, image));
    both(bench -> bench.start(registers));
    for (int slice = 0; slice < 40; slice++) {
      long until = expected.processor.time() + random.nextInt(1500);
      both(bench -> bench.processor.runUntil(until));
      if (expected.processor.isStopped()) {
        Registers again = program.registers(ra);
        again.p = program.codeAddress();
        both(bench -> bench.start(again));
      } else {
        disturb(random, program, ra, until);
      }
    }
  }

  /** Does one of the things that a PP or a debugger may. */
  private void disturb(Random random, RandomProgram program, int ra, long now) {
    int data = ra + random.nextInt(3);
    int code = ra + program.codeAddress();
    long value = RandomWords.next(random);
    long instructions = program.codeWord();
    Registers fresh = program.registers(ra);
    fresh.p = program.codeAddress();
    switch (random.nextInt(24)) {
      case 0 -> both(bench -> bench.write(code, instructions));
      case 1, 2, 3 -> both(bench -> bench.write(data, value));
      case 4, 5, 6, 7 -> both(bench -> bench.start(fresh));
      case 8 -> both(bench -> bench.processor.step());
      case 9 -> {
        // The job before this one, for a while.
        both(bench -> bench.processor.exchangeJump(Bench.PACKAGE, now));
        both(bench -> bench.processor.exchangeJump(Bench.PACKAGE, now + 2000));
      }
      case 10 -> {
        fresh.fl = program.codeAddress() + 1;
        both(bench -> bench.start(fresh));
      }
      default -> {}
    }
  }

  @Test
  void callsAndReturnsStayInTranslatedCode() {
    both(
        bench ->
            bench.write(01201, Listing.words("SB3 B3+B1; EQ B0,B0,200", "SB3 B3+B1; JP B7+0")));
    Registers registers = field(01000, 01000, 0);
    registers.setB(2, 1000);
    both(
        bench ->
            bench.run(
                registers,
                "RJ 200",
                "RJ 200",
                "SB7 B0+103; EQ B0,B0,202",
                "SB2 B2-B1; NE B2,B0,100"));
    assertThat(actual.processor.registers().b[3]).isEqualTo(3000);
    assertThat(actual.processor.instructions() - actual.processor.translatedInstructions())
        .isLessThan(100);
  }

  @Test
  void aWordThatKeepsChangingIsLeftToTheInterpreter() {
    Registers registers = field(01000, 01000, 0);
    registers.setB(2, 1000);
    registers.x[1] = 1L << 30;
    registers.x[6] = Listing.words("SB3 B3+0")[0];
    both(
        bench ->
            bench.run(
                registers,
                "IX6 X6+X1; SA6 B0+102",
                "JP B0+102",
                "NO",
                "SB2 B2-B1; JP B0+104",
                "NE B2,B0,100"));
    assertThat(actual.processor.registers().b[3]).isEqualTo(500_500 % 0777777);
    assertThat(actual.processor.translatedInstructions()).isGreaterThan(1000);
  }

  @Test
  void aStoreFromTranslatedCodeLeavesTheStackStale() {
    Registers registers = field(01000, 01000, 0);
    registers.setB(2, 50);
    registers.x[1] = 1L << 30;
    registers.x[6] = Listing.words("SB3 B3+0; EQ B0,B0,101")[0];
    String[] loop = {
      "SB3 B3+0; EQ B0,B0,101",
      "SB4 B1-B4; EQ B4,B0,104",
      "IX6 X6+X1; SA6 B0+100",
      "EQ B0,B0,100",
      "SB2 B2-B1; EQ B2,B0,106",
      "JP B0+100"
    };
    both(bench -> bench.run(registers, loop));
    assertThat(actual.processor.registers().b[3]).isEqualTo(49 * 50);
    assertThat(actual.processor.translatedInstructions()).isPositive();
  }

  @Test
  void dataWhereAnEarlierJobHadCodeIsNotTranslated() {
    both(bench -> bench.run(field(01000, 01000, 0), "EQ B0,B0,103", "NO", "NO", "NO"));
    Registers registers = field(01000, 01000, 0);
    registers.setB(2, 100);
    String[] loop = {"SB2 B2-B1", "EQ B2,B0,200", "EQ B0,B0,100", "PS"};
    both(bench -> bench.run(registers, loop));
    int regions = actual.processor.translatedRegions();
    both(bench -> bench.write(01103, 5));
    assertThat(actual.processor.translatedRegions()).isPositive().isEqualTo(regions);
  }

  @Test
  void codeIsFreedWhenANewProgramTakesItsPlace() {
    ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    long unloaded = classes.getUnloadedClassCount();
    for (int job = 1; job <= 200; job++) {
      Registers registers = field(01000 + 0100 * (job % 40), 01000, 0);
      registers.setB(2, 10);
      String loop = "SB3 B3+" + Integer.toOctalString(job) + "; SB2 B2-B1";
      both(bench -> bench.run(registers, loop, "NE B2,B0,100"));
      // Sixteen programs are kept, each with its loop and its stop.
      assertThat(actual.processor.translatedRegions()).isBetween(1, 2 * 16);
    }
    System.gc();
    assertThat(classes.getUnloadedClassCount() - unloaded).isGreaterThanOrEqualTo(180);
  }

  @Test
  void aShortJobIsNeverTranslated() {
    CentralMemory memory = new CentralMemory();
    CentralProcessor processor = new CentralProcessor(memory, Engine.TRANSLATOR);
    memory.write(Bench.START, Listing.words("SB2 B2+B1; EQ B0,B0,100")[0]);
    memory.write(ExchangePackage.P_WORD, (long) Bench.START << ExchangePackage.CONTROL_BIT);
    memory.write(ExchangePackage.FL_WORD, 01000L << ExchangePackage.CONTROL_BIT);
    processor.exchangeJump(0, 0);
    processor.runUntil(EventClock.MILLISECOND * 20);
    assertThat(processor.translatedRegions()).isZero();
    processor.runUntil(EventClock.SECOND);
    assertThat(processor.translatedRegions()).isOne();
  }

  private void both(Consumer<Bench> action) {
    action.accept(expected);
    action.accept(actual);
    assertThat(actual.state()).isEqualTo(expected.state());
  }
}
