package cdc6600.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class RunCommandTest {
  private static final String DOUBLER =
      """
      program doubler(input, output);
      var n: integer;
      begin read(n); writeln('twice', 2 * n:4) end.
      """;

  private static final String DOUBLER_DECK =
      "TWICE.\nPASCAL.\nLGO.\n~eor\n" + DOUBLER.replace("'t", "' t") + "~eor\n4\n~eoi\n";

  @TempDir Path folder;

  @Test
  void aBareProgramPrintsItsOutputAndNothingElse() throws IOException {
    assertThat(Call.withInput("21\n", "run", file("p.pas", DOUBLER)))
        .isEqualTo(new Call(0, "TWICE  42\n", ""));
  }

  @Test
  void dataComesFromTheOptionOrFromAfterASeparator() throws IOException {
    Path program = file("p.pas", DOUBLER);
    assertThat(Call.withInput("1", "run", program, "--input", file("data", "2")).out())
        .isEqualTo("TWICE   4\n");
    assertThat(Call.withInput("1", "run", file("q.pas", DOUBLER + "~eor\n3")).out())
        .isEqualTo("TWICE   6\n");
  }

  @Test
  void decksAndProgramsComeBackInTheOrderGiven() throws IOException {
    Path deck = file("a.job", DOUBLER_DECK);
    Call call = Call.withInput("7", "run", deck, file("p.pas", DOUBLER), deck);
    assertThat(call.out()).containsSubsequence("\nTWICE   8", "\nTWICE  14", "TWICE   8");
  }

  @Test
  void aCompileErrorNamesTheHostColumnPastTabsAndBraces() throws IOException {
    Path program = file("p.pas", "\nprogram p(output);\nbegin\n\t{ set } count := 1\nend.\n");
    Call call = Call.of("run", program);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).isEmpty();
    assertThat(call.err())
        .startsWith(program + ":4:10: error 104: ")
        .endsWith("\n\t{ set } count := 1\n\t        ^\n");
  }

  @Test
  void aRunTimeErrorNamesTheHostLine() throws IOException {
    Path program =
        file("p.pas", "\nprogram p(output); var i: 1..9;\nbegin i := 9;\n i := i + 1 end.");
    Call call = Call.of("run", program);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).startsWith(program + ":4: run-time error: ");
  }

  @Test
  void theReportCountsEachJobAndSaysWhyOneFailed() throws IOException {
    Path report = folder.resolve("report.json");
    Path decks = file("a.job", DOUBLER_DECK + "BAD.\nNO\"SUCH.\n");
    assertThat(Call.of("run", decks, "--report", report).status()).isEqualTo(1);
    JsonObject all = JsonParser.parseString(Files.readString(report)).getAsJsonObject();
    JsonObject good = all.getAsJsonArray("jobs").get(0).getAsJsonObject();
    JsonObject bad = all.getAsJsonArray("jobs").get(1).getAsJsonObject();
    assertThat(good.keySet()).containsExactly("name", "ok", "cpInstructions", "cpCycles");
    assertThat(good.get("cpCycles").getAsLong())
        .isEqualTo(all.get("cpCycles").getAsLong())
        .isGreaterThan(all.get("cpInstructions").getAsLong());
    assertThat(bad.get("ok").getAsBoolean()).isFalse();
    assertThat(bad.get("failure").getAsString()).contains("CONTROL CARD ERROR");
    assertThat(all.getAsJsonArray("ppInstructions")).hasSize(10);
  }

  @Test
  void aFileIsGivenAndSavedWithItsRecords() throws IOException {
    Path saved = folder.resolve("saved.txt");
    Call call =
        Call.of(
            "run",
            file("a.job", "COPY.\nCOPY(OLD,NEW)\n"),
            "--file",
            "old=" + file("old.txt", "one:\n~eor\ntwo\n"),
            "--save",
            "NEW=" + saved);
    assertThat(call.status()).isZero();
    assertThat(saved).hasContent("ONE:\n~eor\nTWO\n");
  }

  @Test
  void aFileThatNoJobLeftIsNotTouched() throws IOException {
    Path kept = file("kept.txt", "precious");
    Call call = Call.of("run", file("a.job", "IDLE.\n"), "--save", "NEW=" + kept);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("no job left a file NEW");
    assertThat(kept).hasContent("precious");
  }

  @Test
  void aResultIsNotWrittenOverTheDeck() throws IOException {
    Path deck = file("a.job", "IDLE.\n");
    assertThat(Call.of("run", deck, "--pdf", deck).status()).isEqualTo(2);
    assertThat(deck).hasContent("IDLE.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--clock | yesterday | is not a date and time",
        "--speed | 0 | is not real, max",
        "--charset | ebcdic | is not one of ascii, scientific, scientific63",
        "--file | DATA | expected LFN=PATH",
        "--save | 1ST=x | a letter first",
        "--input | no-such-data | cannot read no-such-data: no such file",
        "--report | no/such/folder | its folder does not exist",
        "--lsting | x | Unknown option"
      })
  void aBadCallIsRefusedByName(String option, String value, String message) throws IOException {
    Call call = Call.of("run", file("p.pas", DOUBLER), option, value);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains(message);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptDropsTheJobAndPrintsWhatItHas() throws IOException, InterruptedException {
    file(
        "p.pas",
        """
        program p(output); var i: integer;
        begin for i := 1 to 2000 do writeln('line', i); writeln('last'); while true do end.
        """);
    Process run = Launch.in(folder, List.of(), List.of("run", "p.pas"));
    try (BufferedReader out = run.inputReader(UTF_8)) {
      assertThat(out.readLine()).startsWith("LINE");
      run.toHandle().destroy();
      assertThat(out.lines()).anyMatch(line -> line.contains("OPERATOR DROP"));
      assertThat(run.waitFor()).isEqualTo(1);
    } finally {
      run.destroyForcibly();
    }
  }

  @Test
  void aBatchRunLoadsNoLargeLibrary() throws IOException {
    file("a.job", DOUBLER_DECK);
    Process run = Launch.in(folder, List.of("-verbose:class"), List.of("run", "a.job"));
    List<String> loaded = run.inputReader(UTF_8).lines().toList();
    assertThat(loaded)
        .anyMatch(line -> line.contains(" cdc6600.ui.batch.Batch "))
        .noneMatch(line -> line.matches(".* (io.netty|org.lwjgl|org.apache.pdfbox|org.jline).*"));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
