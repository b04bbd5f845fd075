package cdc6600.ui.console;

import cdc6600.peripheral.display.Controller6612;
import cdc6600.peripheral.display.Keyboard;
import cdc6600.scope.station.Service;
import cdc6600.scope.station.protocol.Channels;
import cdc6600.scope.system.Scope;
import cdc6600.ui.host.Deck;
import cdc6600.ui.machine.Installation;
import cdc6600.ui.machine.MachineThread;
import cdc6600.ui.machine.Speed;
import cdc6600.ui.telnet.TelnetService;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A running machine with a 6612 on its channel, from one deadstart to the next. It knows no window.
 */
final class ComputerRoom implements AutoCloseable {
  private final PictureRecorder tubes = new PictureRecorder();
  private final Keyboard keyboard = new Keyboard();
  private final Counter counter;
  private final MachineThread machine;
  private final Optional<TelnetService> telnet;
  private final CompletableFuture<Picture> scripted;
  private Speed speed;
  private boolean paused;
  private boolean closed;

  /** Deadstarts, with the counter's unfinished decks in the reader. */
  ComputerRoom(
      Installation installation,
      Optional<TelnetService.Settings> port,
      Counter counter,
      Script script) {
    this.counter = counter;
    speed = installation.speed();
    Scope scope = installation.deadstart(Service.CONSOLE);
    scope.mainframe().attach(Channels.DS, new Controller6612(tubes, keyboard));
    counter.unfinished().forEach(deck -> counter.submit(deck, scope));
    scripted = script.play(scope.mainframe().clock(), keyboard, tubes);
    machine = MachineThread.attended(scope, speed);
    machine.start();
    try {
      telnet = port.map(settings -> new TelnetService(settings, machine));
    } catch (RuntimeException fault) {
      machine.close();
      throw fault;
    }
  }

  Picture picture() {
    return tubes.latest();
  }

  /** Returns the picture at the end of the script, once the machine has got that far. */
  Optional<Picture> scriptedPicture() {
    return Optional.ofNullable(scripted.getNow(null));
  }

  /** Completes exceptionally if a fault stops the machine. */
  CompletableFuture<Void> ended() {
    return machine.ended();
  }

  Optional<InetSocketAddress> address() {
    return telnet.map(TelnetService::address);
  }

  void type(int character) {
    KeyCodes.codeOf(character).ifPresent(keyboard::press);
  }

  void submit(List<Deck> decks) {
    machine.execute(scope -> decks.forEach(deck -> counter.submit(deck, scope)));
  }

  void togglePause() {
    paused = !paused;
    machine.setPaused(paused);
  }

  void toggleSpeed() {
    speed = speed.equals(Speed.REAL) ? Speed.MAX : Speed.REAL;
    boolean realDevices = speed.hasRealDevices();
    machine.setSpeed(speed);
    machine.execute(scope -> scope.mainframe().setRealTimeDevices(realDevices));
  }

  Speed speed() {
    return speed;
  }

  /** Returns the legend between the tubes. */
  String pace() {
    if (ended().isDone()) {
      return "STOPPED";
    } else if (paused) {
      return "PAUSED";
    } else if (speed.equals(Speed.REAL)) {
      return "REAL SPEED";
    } else if (speed.equals(Speed.MAX)) {
      return "FULL SPEED";
    }
    return "SPEED x " + BigDecimal.valueOf(speed.factor()).stripTrailingZeros().toPlainString();
  }

  /** A deadstart that fails leaves the old room in place, so it may be closed twice. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      telnet.ifPresent(TelnetService::close);
      machine.close();
    }
  }
}
