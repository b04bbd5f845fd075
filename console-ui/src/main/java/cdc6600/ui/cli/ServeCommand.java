package cdc6600.ui.cli;

import cdc6600.scope.station.Service;
import cdc6600.ui.batch.ExitStatus;
import cdc6600.ui.batch.Interruption;
import cdc6600.ui.machine.Installation;
import cdc6600.ui.machine.MachineThread;
import cdc6600.ui.machine.Speed;
import cdc6600.ui.telnet.TelnetService;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code serve} command. */
@Command(
    name = "serve",
    description = {
      "Keeps a machine running, and takes decks over telnet.",
      "Logs on standard error. Ctrl-C or SIGTERM stops it; accepted jobs go on at the next start."
    })
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--port", paramLabel = "N", description = "Default: 6600; 0 takes a free one.")
  private int port = 6600;

  @Mixin private PortOptions network = new PortOptions();
  @Mixin private MachineOptions options = new MachineOptions();

  @Override
  public Integer call() {
    Installation installation = options.installation(Speed.MAX);
    TelnetService.Settings settings =
        new TelnetService.Settings(
            network.address(port),
            network.password(),
            network.limits(),
            installation.home(),
            options.characterSet());
    MachineThread machine =
        MachineThread.unattended(
            installation.deadstart(Service.SERVER), installation.speed(), installation.wallClock());
    return Interruption.around(() -> serve(settings, machine), machine::close);
  }

  private static int serve(TelnetService.Settings settings, MachineThread machine) {
    machine.start();
    TelnetService service = new TelnetService(settings, machine);
    try (service) {
      machine.ended().join();
    }
    return ExitStatus.NORMAL;
  }
}
