package cdc6600.ui.debug;

import cdc6600.emulator.cp.CentralProcessor;
import cdc6600.emulator.instruction.Instruction;
import cdc6600.emulator.word.Word;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Reads commands and obeys them on a bare machine. */
public final class Debugger {
  private static final String PROMPT = "6600> ";

  private final BareMachine machine = new BareMachine();
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int lineNumber;
  private boolean quit;

  /** Only an interactive debugger prompts, and says where the processor has come to rest. */
  public Debugger(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Obeys commands until {@code quit} or their end, and says whether all of them were good. */
  public boolean run(BufferedReader commands) throws IOException {
    boolean allGood = true;
    while (!quit) {
      if (interactive) {
        out.print(PROMPT);
      }
      if (interactive || !commands.ready()) {
        out.flush();
      }
      String line = commands.readLine();
      if (line == null) {
        break;
      }
      lineNumber++;
      try {
        obey(words(line));
      } catch (BadCommand e) {
        complain(String.valueOf(e.getMessage()));
        allGood = false;
      }
    }
    out.flush();
    return allGood;
  }

  /** The words of a line, without a comment, or the marks that some editors put round a file. */
  private static List<String> words(String line) {
    String command = line.split("[;#\032]", 2)[0].replace("\uFEFF", "").strip();
    return command.isEmpty() ? List.of() : List.of(command.split("\\s+", -1));
  }

  private void obey(List<String> words) throws BadCommand {
    if (words.isEmpty()) {
      return;
    }
    List<String> arguments = words.subList(1, words.size());
    switch (Verb.parse(words.get(0), arguments.size())) {
      case DEPOSIT -> deposit(arguments.get(0), arguments.get(1));
      case EXAMINE -> examine(arguments);
      case GO -> go(arguments);
      case STEP -> step(arguments.isEmpty() ? 1 : Numbers.count(arguments.get(0)));
      case BREAK -> setOrListBreakpoints(arguments);
      case NOBREAK -> removeBreakpoint(Numbers.address(arguments.get(0)));
      case HELP -> List.of(Verb.values()).forEach(verb -> out.println(verb.help()));
      case QUIT -> quit = true;
    }
  }

  private void deposit(String places, String value) throws BadCommand {
    for (Place place : Place.parse(places)) {
      place.deposit(machine, value);
    }
    machine.processor().emptyInstructionStack();
  }

  private void examine(List<String> names) throws BadCommand {
    List<Place> places = new ArrayList<>();
    for (String name : names) {
      places.addAll(Place.parse(name));
    }
    places.forEach(place -> out.println(place.examine(machine)));
  }

  private void go(List<String> arguments) throws BadCommand {
    if (!arguments.isEmpty()) {
      machine.processor().startAt(Numbers.address(arguments.get(0)));
    }
    // The program may never stop.
    out.flush();
    machine.go();
    reportRest();
  }

  private void step(long count) {
    machine.step(count);
    reportRest();
  }

  private void setOrListBreakpoints(List<String> arguments) throws BadCommand {
    if (arguments.isEmpty()) {
      machine.breakpoints().stream().forEach(address -> out.println(Word.octal(address, 6)));
    } else {
      machine.breakpoints().set(Numbers.address(arguments.get(0)));
    }
  }

  private void removeBreakpoint(int address) throws BadCommand {
    if (!machine.breakpoints().get(address)) {
      throw new BadCommand("there is no breakpoint at " + Word.octal(address, 6));
    }
    machine.breakpoints().clear(address);
  }

  private void reportRest() {
    CentralProcessor processor = machine.processor();
    String where = Word.octal(processor.p(), 6);
    if (processor.tookErrorExit()) {
      complain(
          "error exit: an illegal instruction, or a program address beyond memory; P is now 0");
    } else if (interactive && processor.isStopped()) {
      out.println("Stopped at " + where);
    } else if (interactive) {
      Instruction next =
          Instruction.decode(machine.memory().read(processor.p()), processor.parcel());
      String reason = machine.isAtBreakpoint() ? "Breakpoint at " : "At ";
      out.println(reason + where + ", parcel " + processor.parcel() + ": " + next);
    }
  }

  private void complain(String message) {
    out.flush();
    err.println(interactive ? message : "cdc6600 debug: line " + lineNumber + ": " + message);
    err.flush();
  }
}
