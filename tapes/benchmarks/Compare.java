import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times the programs of this folder on both engines, and on DtCyber if given its executable. Each
 * boots the same standalone tape and must print the same lines. docs/performance.md has the method.
 */
public final class Compare {
  private static final String USAGE =
      "usage, from the project's root: java tapes/benchmarks/Compare.java"
          + " [--peer DTCYBER] [--runs N] [PROGRAM.pas ...]";

  private static final Path LAUNCHER = Path.of("cdc6600").toAbsolutePath();
  private static final Path FOLDER = Path.of("tapes", "benchmarks");
  private static final String TAPE = "program.tap";
  private static final String PEER_PAPER = "LP5xx_C11_E4";
  private static final long PATIENCE_MINUTES = 30;
  private static final long POLL_MILLIS = 5;
  private static final double CYCLES_PER_SECOND = 1e7;

  /** What the user must be told; never a fault of this program. */
  private static final class Failure extends Exception {
    Failure(String message) {
      super(message);
    }
  }

  private record Run(double seconds, List<String> lines) {}

  private final List<Path> programs = new ArrayList<>();
  private final List<double[]> ratios = new ArrayList<>();
  private Path peer;
  private int runs = 3;
  private Path scratch;

  public static void main(String[] args) throws InterruptedException {
    try {
      Compare compare = new Compare();
      compare.readArguments(args);
      compare.measureAll();
    } catch (Failure | IOException e) {
      System.err.println("compare: " + (e instanceof Failure ? e.getMessage() : e));
      System.exit(1);
    }
  }

  private void readArguments(String[] args) throws Failure, IOException {
    for (int n = 0; n < args.length; n++) {
      boolean hasValue = n + 1 < args.length;
      if (args[n].equals("--peer") && hasValue) {
        peer = Path.of(args[++n]).toAbsolutePath();
      } else if (args[n].equals("--runs") && hasValue && args[n + 1].matches("[1-9][0-9]?")) {
        runs = Integer.parseInt(args[++n]);
      } else if (args[n].startsWith("-")) {
        throw new Failure(USAGE);
      } else {
        programs.add(Path.of(args[n]));
      }
    }
    if (!Files.isRegularFile(LAUNCHER)) {
      throw new Failure(USAGE);
    }
    if (peer != null && !(Files.isRegularFile(peer) && Files.isExecutable(peer))) {
      throw new Failure(peer + " is not an executable file");
    }
    if (programs.isEmpty()) {
      try (Stream<Path> files = Files.list(FOLDER)) {
        files.filter(file -> file.toString().endsWith(".pas")).sorted().forEach(programs::add);
      }
    }
  }

  private void measureAll() throws Failure, IOException, InterruptedException {
    System.out.println(
        "| Program | Million instructions | 6600 s | Translator s | Interpreter s |"
            + (peer == null ? "" : " Peer s | Peer / translator | Peer / interpreter |"));
    System.out.println("|---".repeat(peer == null ? 5 : 8) + "|");
    for (Path program : programs) {
      scratch = Files.createTempDirectory("cdc6600-compare");
      measure(program);
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    if (peer != null) {
      print("| Geometric mean | | | | | | %.1f | %.1f |%n", mean(0), mean(1));
    }
  }

  private void measure(Path program) throws Failure, IOException, InterruptedException {
    launch("tape", "standalone", program.toAbsolutePath().toString(), TAPE);
    List<Run> translator = new ArrayList<>();
    List<Run> interpreter = new ArrayList<>();
    List<Run> other = new ArrayList<>();
    // In turns, so that a slow spell of the host falls on all alike.
    for (int n = 0; n < runs; n++) {
      translator.add(runEngine("translator"));
      interpreter.add(runEngine("interpreter"));
      if (peer != null) {
        other.add(runPeer());
      }
    }
    String report = Files.readString(scratch.resolve("translator.json"));
    if (!report.equals(Files.readString(scratch.resolve("interpreter.json")))) {
      throw new Failure(program + ": the engines' counts differ; see " + scratch);
    }
    List<String> lines = translator.get(0).lines();
    if (!Stream.of(translator, interpreter, other)
        .flatMap(List::stream)
        .allMatch(run -> run.lines().equals(lines))) {
      throw new Failure(program + ": the printouts differ; see " + scratch);
    }
    print(
        "| %s | %.0f | %.0f | %.2f | %.2f |",
        program.getFileName(),
        count(report, "cpInstructions") / 1e6,
        count(report, "cpCycles") / CYCLES_PER_SECOND,
        median(translator),
        median(interpreter));
    if (peer != null) {
      double[] ratio = {median(other) / median(translator), median(other) / median(interpreter)};
      ratios.add(ratio);
      print(" %.2f | %.1f | %.1f |", median(other), ratio[0], ratio[1]);
    }
    print("%n");
  }

  private Run runEngine(String engine) throws Failure, IOException, InterruptedException {
    long start = System.nanoTime();
    Path paper =
        launch("run", "--deadstart", TAPE, "--engine", engine, "--report", engine + ".json");
    return finished(start, paper);
  }

  /** Calls cdc6600, and returns the file that took its standard output. */
  private Path launch(String... arguments) throws Failure, IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, LAUNCHER.toString());
    Path paper = scratch.resolve("paper.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectOutput(paper.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    process.getOutputStream().close();
    if (process.waitFor() != 0) {
      throw new Failure(String.join(" ", command) + " failed; see " + scratch);
    }
    return paper;
  }

  /** DtCyber never exits by itself, so its time ends when the last line is on its paper. */
  private Run runPeer() throws Failure, IOException, InterruptedException {
    Path paper = scratch.resolve(PEER_PAPER);
    Files.deleteIfExists(paper);
    Files.write(scratch.resolve("cyber.ini"), Files.readAllBytes(FOLDER.resolve("cyber.ini")));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(peer.toString())
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("peer.log").toFile())
            .start();
    // It ignores Ctrl-C.
    Thread stopper = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(stopper);
    try {
      while (!hasEnded(paper)) {
        if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)
            || System.nanoTime() - start > TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES)) {
          throw new Failure("the peer did not finish; see " + scratch.resolve("peer.log"));
        }
      }
      return finished(start, paper);
    } finally {
      process.destroyForcibly().waitFor();
      Runtime.getRuntime().removeShutdownHook(stopper);
    }
  }

  private static boolean hasEnded(Path paper) throws IOException {
    if (!Files.exists(paper)) {
      return false;
    }
    try (RandomAccessFile file = new RandomAccessFile(paper.toFile(), "r")) {
      long length = file.length();
      byte[] tail = new byte[(int) Math.min(length, 20)];
      file.seek(length - tail.length);
      file.readFully(tail);
      String text = new String(tail, UTF_8).strip();
      return text.endsWith("END OF JOB") || text.endsWith("JOB ABORTED");
    }
  }

  private static Run finished(long start, Path paper) throws IOException {
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Run(seconds, Files.readAllLines(paper).stream().map(String::stripTrailing).toList());
  }

  private static long count(String report, String field) throws Failure {
    Matcher number = Pattern.compile("\"" + field + "\": (\\d+)").matcher(report);
    if (!number.find()) {
      throw new Failure("the report has no " + field);
    }
    return Long.parseLong(number.group(1));
  }

  private static double median(List<Run> runs) {
    double[] seconds = runs.stream().mapToDouble(Run::seconds).sorted().toArray();
    return (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
  }

  private double mean(int column) {
    return Math.exp(
        ratios.stream().mapToDouble(ratio -> Math.log(ratio[column])).average().orElseThrow());
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
