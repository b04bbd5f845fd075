package cdc6600.ui.debug;

import java.util.Locale;

/** The debugger's commands. Any start of a name will do, and the first that fits is taken. */
enum Verb {
  DEPOSIT("PLACE OCTAL", 2, 2, "change a register or a word"),
  EXAMINE("PLACE...", 1, Integer.MAX_VALUE, "show registers, words or CYCLES"),
  GO("[ADDRESS]", 0, 1, "run to a stop or a breakpoint"),
  STEP("[COUNT]", 0, 1, "run one instruction, or COUNT"),
  BREAK("[ADDRESS]", 0, 1, "stop before that word; alone, list the breakpoints"),
  NOBREAK("ADDRESS", 1, 1, "remove a breakpoint"),
  HELP("", 0, 0, "list the commands"),
  QUIT("", 0, 0, "leave the debugger");

  private final String arguments;
  private final int fewest;
  private final int most;
  private final String purpose;

  Verb(String arguments, int fewest, int most, String purpose) {
    this.arguments = arguments;
    this.fewest = fewest;
    this.most = most;
    this.purpose = purpose;
  }

  /** The command that a word names, given how many arguments follow it. */
  static Verb parse(String word, int arguments) throws BadCommand {
    for (Verb verb : values()) {
      if (verb.name().startsWith(word.toUpperCase(Locale.ROOT))) {
        if (arguments < verb.fewest || arguments > verb.most) {
          throw new BadCommand("expected: " + verb.usage());
        }
        return verb;
      }
    }
    throw new BadCommand("unknown command " + BadCommand.quote(word) + "; try help");
  }

  String help() {
    return String.format("%-21s%s", usage(), purpose);
  }

  private String usage() {
    return (name().toLowerCase(Locale.ROOT) + " " + arguments).strip();
  }
}
