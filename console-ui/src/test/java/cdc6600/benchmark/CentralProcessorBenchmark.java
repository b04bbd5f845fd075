package cdc6600.benchmark;

import cdc6600.emulator.clock.EventClock;
import cdc6600.emulator.cp.CentralProcessor;
import cdc6600.emulator.cp.Engine;
import cdc6600.emulator.memory.CentralMemory;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engines' speed with timing on. The rows named "instructions" are millions a second. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class CentralProcessorBenchmark {
  /** The processor is interrupted about as often as MTR polls it. */
  private static final long SLICE = 250L * EventClock.MAJOR_CYCLE;

  @Param public Engine engine;
  @Param public Workload workload;

  private CentralProcessor processor;

  /** What JMH reports beside the count of slices. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Work {
    public long instructions;
  }

  @Setup
  public void load() {
    CentralMemory memory = new CentralMemory();
    workload.load(memory);
    processor = new CentralProcessor(memory, engine);
    processor.registers().fl = CentralMemory.SIZE;
    processor.registers().setB(1, 1);
    processor.startAt(Workload.START);
  }

  @Benchmark
  public void slice(Work work) {
    long before = processor.instructions();
    processor.runUntil(processor.time() + SLICE);
    work.instructions += processor.instructions() - before;
  }
}
