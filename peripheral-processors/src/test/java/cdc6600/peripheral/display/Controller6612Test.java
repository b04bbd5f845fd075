package cdc6600.peripheral.display;

import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.emulator.clock.EventClock;
import cdc6600.emulator.cp.Engine;
import cdc6600.peripheral.Mainframe;
import cdc6600.peripheral.PpProgram;
import cdc6600.peripheral.processor.PeripheralProcessor;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class Controller6612Test implements Beam {
  private static final int CHANNEL = 010;

  private final Keyboard keyboard = new Keyboard();
  private final List<String> drawn = new ArrayList<>();
  private final PpProgram program = new PpProgram();

  @Test
  void advancesByTheCharacterSizeAndWraps() {
    program.write(CHANNEL, 07000, 06010, 07020, 00102).write(CHANNEL, 07102, 06740, 00304);
    run();

    assertThat(drawn)
        .containsExactly(
            "LEFT 8,16 8 #1", "LEFT 16,16 8 #2", "RIGHT 480,16 32 #3", "RIGHT 0,16 32 #4");
  }

  @Test
  void hasNoDollarAndNothingPastCode57() {
    program.write(CHANNEL, 07001, 00053, 05560, 00100);
    run();

    assertThat(drawn).containsExactly("LEFT 64,0 16 #1");
  }

  @Test
  void plotsADotAtEachY() {
    program.write(CHANNEL, 07110, 06005, 07001, 00101, 07002, 06006);
    run();

    assertThat(drawn).containsExactly("RIGHT 5,1", "RIGHT 5,2");
  }

  @Test
  void readsAZeroBetweenKeys() {
    keyboard.press(001);
    keyboard.press(001);
    for (int cell = 020; cell < 025; cell++) {
      program.ask(CHANNEL, 07020, cell);
    }

    assertThat(PpProgram.words(run(), 020, 5)).containsExactly(1, 0, 1, 0, 0);
    assertThat(drawn).hasSize(5).containsOnly("pass");
  }

  private PeripheralProcessor run() {
    Mainframe machine = new Mainframe(Engine.DEFAULT);
    machine.attach(CHANNEL, new Controller6612(this, keyboard));
    machine.setRealTimeDevices(true);
    PeripheralProcessor pp = program.halt().start(machine, CHANNEL);
    machine.runFor(EventClock.MILLISECOND);
    return pp;
  }

  @Override
  public void character(Tube tube, int x, int y, int size, int code) {
    drawn.add(tube + " " + x + "," + y + " " + size + " #" + code);
  }

  @Override
  public void dot(Tube tube, int x, int y) {
    drawn.add(tube + " " + x + "," + y);
  }

  @Override
  public void endOfPass() {
    drawn.add("pass");
  }
}
