package cdc6600.ui.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cdc6600} command. */
@Command(
    name = "cdc6600",
    description = "A CDC 6600 with SCOPE 3.4 and PASCAL 6000-3.4.",
    mixinStandardHelpOptions = true,
    version = "cdc6600 0.1.0",
    subcommands = {DebugCommand.class},
    scope = ScopeType.INHERIT)
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }
}
