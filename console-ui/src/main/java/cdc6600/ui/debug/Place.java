package cdc6600.ui.debug;

import static cdc6600.ui.debug.BadCommand.quote;

import cdc6600.emulator.register.Registers;
import cdc6600.emulator.word.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Something that can be examined and, as a rule, deposited in. */
sealed interface Place {
  /** The name, a colon, a tab and the value. */
  String examine(BareMachine machine);

  void deposit(BareMachine machine, String value) throws BadCommand;

  /** The place that a word of a command names, or each of a range of addresses. */
  static List<Place> parse(String text) throws BadCommand {
    String name = text.toUpperCase(Locale.ROOT);
    if (Character.isDigit(name.charAt(0))) {
      return addresses(text);
    }
    if (name.matches("[XAB][0-7]")) {
      return List.of(new Register(name.charAt(0), name.charAt(1) - '0'));
    }
    return switch (name) {
      case "P" -> List.of(new ProgramAddress());
      case "CYCLES" -> List.of(new Cycles());
      default ->
          throw new BadCommand(
              quote(text)
                  + " is not a place; give X0-X7, A0-A7, B0-B7, P, CYCLES or an octal address");
    };
  }

  private static List<Place> addresses(String text) throws BadCommand {
    String[] ends = text.split("-", 2);
    int first = Numbers.address(ends[0]);
    int last = Numbers.address(ends[ends.length - 1]);
    if (last < first) {
      throw new BadCommand("the range " + quote(text) + " ends before it starts");
    }
    List<Place> places = new ArrayList<>();
    for (int address = first; address <= last; address++) {
      places.add(new MemoryWord(address));
    }
    return places;
  }

  /** A word of central memory. */
  record MemoryWord(int address) implements Place {
    @Override
    public String examine(BareMachine machine) {
      return Word.octal(address, 6) + ":\t" + Word.octal(machine.memory().read(address));
    }

    @Override
    public void deposit(BareMachine machine, String value) throws BadCommand {
      machine.memory().write(address, Numbers.octal(value, Word.BITS));
    }
  }

  /** One of the 24 operating registers. Depositing in an A register makes no memory reference. */
  record Register(char file, int number) implements Place {
    @Override
    public String examine(BareMachine machine) {
      Registers registers = machine.processor().registers();
      String value =
          switch (file) {
            case 'X' -> Word.octal(registers.x[number]);
            case 'A' -> Word.octal(registers.a[number], 6);
            default -> Word.octal(registers.b[number], 6);
          };
      return file + (number + ":\t") + value;
    }

    @Override
    public void deposit(BareMachine machine, String value) throws BadCommand {
      Registers registers = machine.processor().registers();
      long bits = Numbers.octal(value, file == 'X' ? Word.BITS : Word.ADDRESS_BITS);
      if (file == 'B' && number == 0 && bits != 0) {
        throw new BadCommand("B0 is always zero");
      }
      switch (file) {
        case 'X' -> registers.x[number] = bits;
        case 'A' -> registers.a[number] = (int) bits;
        default -> registers.setB(number, (int) bits);
      }
    }
  }

  /** The P register. */
  record ProgramAddress() implements Place {
    @Override
    public String examine(BareMachine machine) {
      return "P:\t" + Word.octal(machine.processor().p(), 6);
    }

    @Override
    public void deposit(BareMachine machine, String value) throws BadCommand {
      machine.processor().startAt(Numbers.address(value));
    }
  }

  /** The minor cycles run so far, in decimal. */
  record Cycles() implements Place {
    @Override
    public String examine(BareMachine machine) {
      return "CYCLES:\t" + machine.processor().cycles();
    }

    @Override
    public void deposit(BareMachine machine, String value) throws BadCommand {
      throw new BadCommand("CYCLES can only be examined");
    }
  }
}
