package cdc6600.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import cdc6600.ui.debug.Debugger;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** The {@code debug} command. */
@Command(
    name = "debug",
    description = {
      "Debugs code on a bare central processor.",
      "Reads deposit, examine, go, step, break, nobreak, help and quit from standard input."
    })
final class DebugCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    boolean interactive = isTerminal();
    Debugger debugger = new Debugger(new PrintWriter(System.out, false, UTF_8), err, interactive);
    try {
      boolean allGood = debugger.run(new BufferedReader(new InputStreamReader(System.in, UTF_8)));
      return allGood || interactive ? ExitCode.OK : ExitCode.USAGE;
    } catch (IOException e) {
      err.println("cdc6600 debug: cannot read standard input: " + e.getMessage());
      return ExitCode.USAGE;
    }
  }

  /** From Java 22 a console may exist without a terminal, and has a method that tells. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 does give null.
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
