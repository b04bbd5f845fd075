package cdc6600.benchmark;

import cdc6600.scope.file.Line;
import cdc6600.scope.file.RecordFile;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Shows that the time to write, backspace and read a file grows in step with its length. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class RecordFileBenchmark {
  private static final Line LINE = Line.of(" A LINE OF ABOUT THE LENGTH THAT A PROGRAM PRINTS");

  @Param({"10000", "100000"})
  public int records;

  @Benchmark
  public long writeBackspaceAndRead() {
    RecordFile file = new RecordFile();
    for (int i = 0; i < records; i++) {
      file.writeLine(LINE);
      file.endRecord(0);
    }
    for (int i = 0; i < records; i++) {
      file.skipBackward(1, 0);
    }
    long lines = 0;
    while (!file.atEndOfInformation()) {
      lines += file.readLines().size();
    }
    return lines;
  }
}
