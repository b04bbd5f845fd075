package cdc6600.emulator.timing;

import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.emulator.instruction.Instruction;
import cdc6600.emulator.instruction.Listing;
import cdc6600.emulator.instruction.Opcode;
import cdc6600.emulator.instruction.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreboardTest {
  @Property(seed = "6600", tries = 300)
  void agreesWithTheTickingScoreboard(@ForAll long seed) {
    List<Executed> run = randomRun(new Random(seed));
    assertThat(new ComputedRun(run, 0, false).cycles).isEqualTo(TickingScoreboard.time(run));
  }

  @Property(seed = "6600", tries = 200)
  void aSnapshotHoldsAllThatMatters(@ForAll long seed) {
    List<Executed> run = randomRun(new Random(seed));
    assertThat(new ComputedRun(run, 0, true).cycles)
        .isEqualTo(new ComputedRun(run, 0, false).cycles);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit busy       | FX6 X1-X2; FX5 X3+X4            | 1 1 5, 6 6 10
          result reserved | FX6 X1*X2; FX6 X4+X5            | 1 1 11, 12 12 16
          operand         | FX6 X1+X2; FX7 X5/X6            | 1 1 5, 2 5 34
          third order     | FX7 X6/X4; FX5 X4*X7; FX4 X1+X6 | 1 1 30, 2 30 40, 3 3 31
          result trunk    | FX1 X2+X3; IX4 X2+X3            | 1 1 5, 2 2 6
          operand trunk   | BX1 X2; FX3 X1*X1; FX4 X1*X1    | 1 1 4, 2 4 14, 3 5 15
          two banks       | SA1 B0+1; SA2 B0+2 / BX3 X2     | 1 1 4, 3 3 6, 9 11 14
          one bank        | SA1 B0+1; SA2 B0+41 / BX3 X2    | 1 1 4, 3 3 6, 9 20 23
          loads together  | SA1 B1+B2; SA2 A0+B3; BX3 X2    | 1 1 4, 2 2 5, 3 11 14
          store holds X   | SA6 B0+1; BX6 X1                | 1 1 4, 11 11 14
          not taken       | NE B1,B2,5; NO                  | 1 1 11, 11 11 11
          """)
  void timesEachKindOfWait(String kind, String words, String expected) {
    assertThat(table(words.split(" / ", -1))).isEqualTo(expected);
  }

  @Test
  void timesAQuadratic() {
    assertThat(
            table(
                "SA1 B0+1; SA2 B0+2",
                "FX0 X1*X1; FX6 X0*X2; SA3 B0+3",
                "SA4 B0+4; FX3 X3*X1; FX5 X6+X3",
                "FX7 X5+X4; SA7 B0+5"))
        .isEqualTo(
            "1 1 4, 3 3 6, 9 9 19, 10 19 29, 11 11 14, 17 17 20, 20 20 30, 21 30 34, 35 35 39, 40 40 43");
  }

  /** Issue, start and result of straight-line code, whose k or K stands for its address. */
  private static String table(String... words) {
    List<Executed> run = new ArrayList<>();
    for (int word = 0; word < words.length; word++) {
      for (Instruction instruction : Listing.instructions(words[word])) {
        run.add(new Executed(word, instruction, false, instruction.k()));
      }
    }
    return new ComputedRun(run, 1, false)
        .cycles.stream()
            .map(cycles -> cycles.issue() + " " + cycles.start() + " " + cycles.result())
            .collect(Collectors.joining(", "));
  }

  /** Each run has its own mix, so that some crowd a few registers, units or banks. */
  private static List<Executed> randomRun(Random random) {
    List<Opcode> mix = new ArrayList<>();
    for (int n = 3 + random.nextInt(30); n > 0; n--) {
      Opcode opcode = Opcode.of(random.nextInt(0100), random.nextInt(8));
      boolean stops = Demands.of(new Instruction(opcode, 0, 0, 0)).kind() == Demands.Kind.STOP;
      mix.add(stops ? Opcode.SA_B_PLUS_B : opcode);
    }
    int registers = random.nextBoolean() ? 8 : 2 + random.nextInt(6);
    int banks = 1 + random.nextInt(6);
    List<Executed> run = new ArrayList<>();
    int word = 01000;
    int parcel = 0;
    while (run.size() < 150) {
      Opcode opcode = mix.get(random.nextInt(mix.size()));
      Instruction instruction =
          new Instruction(
              opcode,
              random.nextInt(registers),
              random.nextInt(registers),
              random.nextInt(registers));
      if (parcel + instruction.parcels() > Instruction.PARCELS_PER_WORD) {
        word++;
        parcel = 0;
      }
      boolean far = opcode == Opcode.RJ || opcode == Opcode.JP;
      boolean taken = far || (opcode.unit() == Unit.BRANCH && random.nextInt(3) == 0);
      int operand =
          taken ? word - 8 + random.nextInt(17) : random.nextInt(banks) + 32 * random.nextInt(4);
      run.add(new Executed(word, instruction, taken, operand));
      word = taken ? operand : word;
      parcel = taken ? 0 : parcel + instruction.parcels();
    }
    return run;
  }
}
