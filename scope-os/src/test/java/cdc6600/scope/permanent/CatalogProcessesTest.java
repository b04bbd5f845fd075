package cdc6600.scope.permanent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.scope.file.AtomicFiles;
import cdc6600.scope.file.LogicalRecord;
import cdc6600.scope.file.RecordFile;
import cdc6600.scope.file.TestFiles;
import cdc6600.scope.job.StepFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Other processes extend a file here, and are really killed or really run out of room. */
@Timeout(120)
class CatalogProcessesTest {
  private static final CycleName LOG = new CycleName("TEST", "LOG", 1);

  @TempDir Path home;
  private final List<Process> started = new ArrayList<>();

  /** Appends records that hold their own index: {@code Appender HOME COUNT}. */
  static final class Appender {
    private Appender() {}

    public static void main(String[] args) {
      Catalog catalog = new Catalog(Path.of(args[0]));
      for (int left = Integer.parseInt(args[1]); left > 0; ) {
        RecordFile file = new RecordFile();
        CatalogEntry entry = catalog.attach(LOG, List.of(), file);
        file.skipToEnd();
        file.writeRecord(LogicalRecord.of(file.recordNumber() - 1));
        try {
          catalog.extend(entry, file);
          left--;
        } catch (StepFailure failure) {
          if (failure.kind() == StepFailure.Kind.HOST_FAULT) {
            System.out.println(failure.text());
            return;
          }
        }
      }
    }
  }

  @AfterEach
  void leaveNoProcess() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void aProcessKilledWhileWritingLeavesAWholeFile() throws Exception {
    catalogFirstRecord(500_000);
    int killedWhileWriting = 0;
    while (killedWhileWriting < 2) {
      Process appender = start(List.of(), Integer.MAX_VALUE);
      while (drafts().isEmpty()) {
        assertThat(appender.isAlive()).isTrue();
        Thread.sleep(1);
      }
      appender.destroyForcibly().waitFor();
      killedWhileWriting += drafts().size();

      int records = wholeRecords();
      Appender.main(new String[] {home.toString(), "1"});
      assertThat(wholeRecords()).isEqualTo(records + 1);
      assertThat(drafts()).isEmpty();
    }
  }

  @Test
  void twoProcessesLoseNoneOfEachOthersWork() throws Exception {
    catalogFirstRecord(10);
    Process one = start(List.of(), 60);
    Process other = start(List.of(), 60);

    assertThat(one.waitFor()).isZero();
    assertThat(other.waitFor()).isZero();
    assertThat(wholeRecords()).isEqualTo(121);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWriteThatFindsNoRoomLeavesTheOldFile() throws Exception {
    catalogFirstRecord(100_000);

    Process cramped = start(List.of("sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"), 1);

    assertThat(new String(cramped.getInputStream().readAllBytes(), UTF_8))
        .startsWith("CANNOT WRITE LOG ID=TEST CY=1");
    assertThat(wholeRecords()).isEqualTo(1);
    assertThat(drafts()).isEmpty();
  }

  private void catalogFirstRecord(int words) {
    new Catalog(home)
        .add(LOG, TestFiles.random(1, words), LocalDate.EPOCH, 0, Passwords.NONE, List.of());
  }

  private Process start(List<String> wrapper, int appends) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Appender.class.getName()));
    command.addAll(List.of(home.toString(), Integer.toString(appends)));
    started.add(new ProcessBuilder(command).redirectErrorStream(true).start());
    return started.get(started.size() - 1);
  }

  /** Attaches the file, which tests its checksum, and counts its records. */
  private int wholeRecords() {
    RecordFile file = new RecordFile();
    new Catalog(home).attach(LOG, List.of(), file);
    List<LogicalRecord> records = TestFiles.records(file);
    for (int index = 1; index < records.size(); index++) {
      assertThat(records.get(index)).isEqualTo(LogicalRecord.of(index));
    }
    return records.size();
  }

  private List<String> drafts() {
    return Arrays.stream(home.resolve("permanent").toFile().list())
        .filter(name -> name.endsWith(AtomicFiles.UNFINISHED))
        .toList();
  }
}
