package cdc6600.benchmark;

import cdc6600.emulator.clock.EventClock;
import cdc6600.emulator.cp.Engine;
import cdc6600.peripheral.Mainframe;
import cdc6600.peripheral.channel.DeadstartPanel;
import cdc6600.peripheral.channel.Device;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The host's milliseconds for one emulated second of a PP that does one thing without pause. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class PeripheralBenchmark {
  /** What the PP does. */
  public enum Work {
    COMPUTE,
    CHANNEL_BLOCKS,
    CENTRAL_BLOCKS,
    DELAY
  }

  @Param public Work work;

  private final Mainframe machine = new Mainframe(Engine.DEFAULT);

  @Setup
  public void deadstart() {
    machine.attach(013, new Drain());
    machine.deadstart(
        switch (work) {
          // AOD 20, SHN 3, LMD 21, STD 21, UJN *-4
          case COMPUTE -> new DeadstartPanel(03620, 01003, 03321, 03421, 00373);
          // LDC 1000, OAM 100,13, UJN *-4
          case CHANNEL_BLOCKS -> new DeadstartPanel(02000, 01000, 07313, 00100, 00373);
          // LDN 0, CRM 100,5, UJN *-3, and the count
          case CENTRAL_BLOCKS -> new DeadstartPanel(01400, 06105, 00100, 00374, 01000);
          // LDC 1000, SBN 1, NJN *-1, UJN *-4
          case DELAY -> new DeadstartPanel(02000, 01000, 01701, 00576, 00373);
        });
  }

  @Benchmark
  public void second() {
    machine.runFor(EventClock.SECOND);
  }

  private static final class Drain implements Device {
    @Override
    public boolean function(int code) {
      return false;
    }

    @Override
    public boolean output(int word) {
      return true;
    }
  }
}
