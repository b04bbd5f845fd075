package cdc6600.peripheral.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cdc6600.emulator.clock.EventClock;
import cdc6600.emulator.cp.Engine;
import cdc6600.emulator.word.CharacterSet;
import cdc6600.peripheral.Mainframe;
import cdc6600.peripheral.PpProgram;
import cdc6600.peripheral.processor.PeripheralProcessor;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CardReader405Test {
  private static final int CHANNEL = 012;
  private static final int READ = 0702;
  private static final int STATUS = 0704;

  private final Mainframe machine = new Mainframe(Engine.DEFAULT);
  private final CardReader405 reader = new CardReader405();

  @BeforeEach
  void attach() {
    machine.attach(CHANNEL, reader);
  }

  @Test
  void sendsEachColumnsPunchesAndLosesNoneAtADisconnect() {
    reader.load(
        List.of(PunchedCard.ofText(CharacterSet.ASCII.encode("AJS9 (")), PunchedCard.END_OF_RECORD)
            .iterator());
    PpProgram program = new PpProgram().read(CHANNEL, READ, 01000, 80).ask(CHANNEL, STATUS, 020);
    program.read(CHANNEL, READ, 02000, 80).ask(CHANNEL, STATUS, 021);
    PeripheralProcessor pp = program.halt().start(machine, CHANNEL);
    machine.runFor(EventClock.MILLISECOND);

    assertThat(PpProgram.words(pp, 01000, 7)).containsExactly(04400, 02400, 01200, 1, 0, 01042, 0);
    assertThat(pp.read(02000)).isEqualTo(7);
    assertThat(PpProgram.words(pp, 020, 2)).as("ready, then not").containsExactly(0, 1);
  }

  @Test
  void aReadWaitsForCards() {
    PeripheralProcessor pp =
        new PpProgram().read(CHANNEL, READ, 01000, 80).halt().start(machine, CHANNEL);
    machine.runFor(EventClock.SECOND);
    assertThat(pp.a()).isEqualTo(80);

    reader.load(List.of(PunchedCard.END_OF_INFORMATION).iterator());
    machine.runFor(EventClock.MILLISECOND);
    assertThat(pp.read(01000)).isEqualTo(017);
    assertThat(reader.isEmpty()).isTrue();
  }

  @Test
  void readsTwentyCardsASecondInRealTime() {
    machine.setRealTimeDevices(true);
    reader.load(Collections.nCopies(30, PunchedCard.END_OF_FILE).iterator());
    PeripheralProcessor pp =
        new PpProgram().read(CHANNEL, READ, 01000, 2400).halt().start(machine, CHANNEL);
    machine.runFor(EventClock.SECOND);
    assertThat(pp.a()).isEqualTo(10 * 80);

    machine.setRealTimeDevices(false);
    machine.runFor(EventClock.MILLISECOND);
    assertThat(pp.a()).isZero();
  }

  @Test
  void everyCharacterHasItsOwnPunches() {
    assertThat(IntStream.range(0, 64).map(Hollerith::punches)).doesNotHaveDuplicates();
  }

  @Test
  void aCardHasEightyColumns() {
    assertThatIllegalArgumentException().isThrownBy(() -> PunchedCard.ofText(new byte[81]));
  }
}
