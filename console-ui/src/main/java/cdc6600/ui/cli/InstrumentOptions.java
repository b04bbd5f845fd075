package cdc6600.ui.cli;

import cdc6600.ui.chart.Chart;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that look inside the central processor. */
final class InstrumentOptions {
  @Option(
      names = "--profile",
      description = "Print the cycles by routine, line and unit on standard error.")
  boolean profile;

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Write a scoreboard chart: a page if FILE ends in .html, a table if in .txt.")
  @Nullable Path chart;

  @Option(
      names = "--chart-from",
      paramLabel = "PLACE",
      description =
          "Chart from a line (12), routine (sort) or address (1234B). Default: the hottest loop.")
  @Nullable String from;

  @Option(
      names = "--chart-length",
      paramLabel = "COUNT",
      description = "Chart at most so many instructions. Default: " + Chart.USUAL_LENGTH + ".")
  @Nullable Integer length;

  boolean anyGiven() {
    return profile || chart != null || from != null || length != null;
  }

  List<Path> destinations() {
    return chart == null ? List.of() : List.of(chart);
  }
}
