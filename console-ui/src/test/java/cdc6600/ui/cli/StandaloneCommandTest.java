package cdc6600.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StandaloneCommandTest {
  private static final String SUM =
      """
      program sum(input, output);
      var a, b: integer;
      begin
        read(a, b);
        writeln('QUOTIENT', a div b)
      end.
      """;

  @TempDir Path folder;

  private Path program(String text) throws IOException {
    return Files.writeString(folder.resolve("program.pas"), text);
  }

  private Path tape(String text) throws IOException {
    Path tape = folder.resolve("program.tap");
    assertThat(Call.of("tape", "standalone", program(text), tape)).isEqualTo(new Call(0, "", ""));
    return tape;
  }

  static List<Path> benchmarks() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../tapes/benchmarks"))) {
      return files.filter(file -> file.toString().endsWith(".pas")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("benchmarks")
  void aRoundOfEachBenchmarkPrintsWhatItDoesUnderScope(Path benchmark) throws IOException {
    assertSameAsUnderScope(Files.readString(benchmark).replaceFirst("rounds = \\d+", "rounds = 1"));
  }

  private void assertSameAsUnderScope(String text) throws IOException {
    Call underScope = Call.of("run", program(text));
    assertThat(underScope.out()).isNotBlank();
    assertThat(Call.of("run", "--deadstart", tape(text)))
        .isEqualTo(new Call(0, underScope.out() + "\fEND OF JOB\n", ""));
  }

  @Test
  void readsCardsAndReportsItsCounts() throws IOException {
    Path report = folder.resolve("report.json");
    assertThat(Call.withInput("84\n2\n", "run", "--deadstart", tape(SUM), "--report", report))
        .isEqualTo(new Call(0, "QUOTIENT        42\n\fEND OF JOB\n", ""));
    assertThat(report).content().contains("\"ok\": true").containsPattern("\"cpCycles\": [1-9]");
  }

  @Test
  void aRunTimeErrorGivesTheDumpAndStatus1() throws IOException {
    Call call = Call.withInput("84 0\n", "run", "--deadstart", tape(SUM));
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).containsPattern("A += +84").endsWith("JOB ABORTED\n");
    assertThat(call.err()).contains("program.tap: LINE 5: DIVISION BY ZERO");
  }

  @Test
  void scratchFilesBehaveAsUnderScope() throws IOException {
    assertSameAsUnderScope(
        """
        program files(output);
        var s: segmented file of integer; i, n, sum: integer;

        procedure local(count: integer);
        var f: file of integer; i, sum: integer;
        begin
          rewrite(f);
          for i := 1 to count do write(f, i);
          reset(f); sum := 0;
          while not eof(f) do begin read(f, i); sum := (sum * 3 + i) mod 9973 end;
          writeln(count, sum)
        end;

        procedure show;
        begin
          sum := 0;
          while not eos(s) do begin sum := sum + s^; get(s) end;
          writeln(sum, eof(s))
        end;

        begin
          for n := 0 to 70 do local(n * 32 + n mod 3);
          local(12000);
          rewrite(s); reset(s); show;
          rewrite(s);
          for n := 0 to 6 do begin for i := 1 to n * 64 - n mod 2 do write(s, i); putseg(s) end;
          reset(s); getseg(s, 4); getseg(s, 2); show; getseg(s, -3); show; getseg(s, -1); show;
          rewrite(s, 1); write(s, 7); putseg(s);
          reset(s);
          while not eof(s) do begin show; getseg(s) end;
          getseg(s, -1); show
        end.
        """);
  }

  @Test
  void fullScratchFilesLoseNoOutput() throws IOException {
    String text =
        "program p(output); var f: text; begin writeln('KEPT'); rewrite(f); while true do writeln(f) end.";
    Call call = Call.of("run", "--deadstart", tape(text));
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).startsWith("KEPT\n").contains("THE SCRATCH FILES OF THIS TAPE ARE FULL");
  }

  @Test
  void aCompileErrorLeavesNoTape() throws IOException {
    Path tape = folder.resolve("program.tap");
    Call call = Call.of("tape", "standalone", program(SUM.replace("div b", "div c")), tape);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).contains("program.pas:5:").contains("error 104");
    assertThat(tape).doesNotExist();
  }

  @Test
  void saysWhatIsWrongWithACall() throws IOException {
    Path tape = tape(SUM);
    Path other = folder.resolve("other.tap");
    assertRefused(Call.of("tape", "standalone", program(SUM), tape), "add --force");
    assertRefused(Call.of("tape", "standalone", program("JOB.\nLGO.\n"), other), "not a deck");
    assertRefused(
        Call.of("tape", "standalone", program(SUM + "~eor\n1 2\n"), other), "cannot hold the data");
    assertRefused(Call.of("run", "--deadstart", tape, "--listing"), "runs no SCOPE");
    assertRefused(Call.of("run", "--deadstart", program(SUM)), "program.pas");
    assertRefused(Call.of("run", "--deadstart", Files.createFile(other)), "no first record");
    assertRefused(
        Call.withInput("1\n" + "2".repeat(81), "run", "--deadstart", tape),
        "input:2: a deadstart tape reads cards of 80");
  }

  private static void assertRefused(Call call, String reason) {
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(reason).hasLineCount(1);
  }
}
