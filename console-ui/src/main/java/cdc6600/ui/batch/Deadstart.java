package cdc6600.ui.batch;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.peripheral.printer.Fanfold;
import cdc6600.peripheral.tape.TapeBlock;
import cdc6600.scope.job.JobResult;
import cdc6600.scope.job.SiteDefaults;
import cdc6600.scope.system.StandaloneMachine;
import cdc6600.scope.system.StandaloneTape;
import cdc6600.scope.tape.TapeImageFile;
import cdc6600.ui.host.ExitStatus;
import cdc6600.ui.host.HostException;
import cdc6600.ui.host.HostFiles;
import cdc6600.ui.host.HostText;
import cdc6600.ui.host.Terminal;
import cdc6600.ui.machine.Installation;
import cdc6600.ui.machine.Pacer;
import cdc6600.ui.paper.TextPaper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** {@code run --deadstart}: boots a tape in place of SCOPE, and runs until it frees the printer. */
public final class Deadstart {
  private static final String JOB_NAME = "ALONE";

  private final Path image;
  private final Screen screen;
  private final CharacterSet characterSet;
  private final Printer printer = new Printer();
  private final StandaloneMachine machine;
  private final Pacer pacer;
  private final boolean standalone;
  private volatile boolean interrupted;

  /** The data is asked for only if the machine turns to its card reader. */
  public Deadstart(
      Path image,
      Installation installation,
      Optional<CharacterSet> chosenSet,
      Supplier<HostText> data,
      Screen screen) {
    this.image = image;
    this.screen = screen;
    characterSet = chosenSet.orElse(SiteDefaults.CHARACTER_SET);
    List<TapeBlock> tape = read(image);
    standalone = StandaloneTape.isStandalone(tape);
    machine =
        new StandaloneMachine(
            tape,
            new Hopper(data, characterSet, screen::complain),
            printer,
            installation.engine(),
            installation.speed().hasRealDevices());
    pacer = new Pacer(installation.speed(), machine.time());
  }

  private static List<TapeBlock> read(Path image) {
    try {
      List<TapeBlock> tape = TapeImageFile.open(image).blocks();
      if (tape.isEmpty() || tape.get(0).isFileMark()) {
        throw new HostException(image + ": the tape has no first record to deadstart from");
      }
      return tape;
    } catch (IOException fault) {
      throw new HostException("cannot read", image, fault);
    }
  }

  /** Gives the exit status. */
  public int run(Optional<Path> reportFile) {
    if (!standalone) {
      say(
          "warning: not made by 'tape standalone'; it runs until it releases the printer, or Ctrl-C");
    }
    while (!printer.released && !interrupted && !screen.isBroken()) {
      machine.runFor(pacer.slice());
      screen.flush();
      LockSupport.parkNanos(pacer.nanosAhead(machine.time()));
    }
    printer.paper.endPrintout();
    screen.flush();
    Optional<String> failure = failure();
    reportFile.ifPresent(path -> report(path, failure));
    if (screen.isBroken()) {
      screen.loss().ifPresent(loss -> say(String.valueOf(loss.getMessage())));
      return ExitStatus.BAD_CALL;
    }
    failure.ifPresent(this::say);
    return failure.isPresent() ? ExitStatus.JOB_FAILED : ExitStatus.NORMAL;
  }

  /** Stops the machine, as this monitor has no operator to drop a job. Any thread may call this. */
  public void interrupt() {
    interrupted = true;
  }

  private Optional<String> failure() {
    if (!printer.released) {
      return Optional.of("the machine was stopped");
    }
    boolean aborted = standalone && !printer.lastLine.equals(StandaloneMachine.NORMAL_END);
    return aborted ? Optional.of(printer.cause()) : Optional.empty();
  }

  private void report(Path path, Optional<String> failure) {
    Report report = new Report();
    report.add(
        new JobResult(
            JOB_NAME,
            failure,
            false,
            List.of(),
            List.of(),
            Map.of(),
            machine.cpInstructions(),
            machine.cpCycles()));
    report.setPpInstructions(machine.ppInstructions());
    HostFiles.save(path, report.toJson());
  }

  private void say(String text) {
    screen.complain(Terminal.printable(image + ": " + text));
  }

  /** Passes the 501's work to standard output, and remembers how the last page ends. */
  private final class Printer implements Fanfold {
    final TextPaper paper = new TextPaper(line -> screen.printLine(line));
    String lastLine = "";
    String lineBefore = "";
    boolean released;

    /** The dayfile's last line says only that the job was aborted; any before it says why. */
    String cause() {
      return lineBefore.isEmpty() ? lastLine : lineBefore;
    }

    @Override
    public void print(byte[] displayCodes) {
      lineBefore = lastLine;
      lastLine = characterSet.decode(displayCodes).stripTrailing();
      paper.strike(lastLine);
    }

    @Override
    public void feed() {
      paper.advance(1);
    }

    @Override
    public void eject() {
      lastLine = "";
      paper.eject();
    }

    @Override
    public void release() {
      released = true;
    }
  }
}
