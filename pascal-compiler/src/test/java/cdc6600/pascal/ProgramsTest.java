package cdc6600.pascal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each program NAME.pas and each deck NAME.job. NAME.out is its OUTPUT, NAME.in a program's
 * data, and NAME.err the message of a job that must fail.
 */
class ProgramsTest {
  private static final Path FOLDER = Path.of("src", "test", "resources", "programs");

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .map(file -> FOLDER.relativize(file).toString())
          .filter(name -> name.endsWith(".pas") || name.endsWith(".job"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void printsWhatIsExpected(String name) throws IOException {
    String source = Files.readString(FOLDER.resolve(name));
    PascalJob job =
        name.endsWith(".job")
            ? PascalJob.runDeck(source)
            : PascalJob.run(source, linesOrNone(beside(name, "in")));

    assertThat(job.failure())
        .as(name)
        .isEqualTo(String.join("\n", linesOrNone(beside(name, "err"))));
    assertThat(String.join("\n", job.output()))
        .as(name)
        .isEqualTo(String.join("\n", Files.readAllLines(beside(name, "out"))));
  }

  private static Path beside(String name, String extension) {
    return FOLDER.resolve(name.substring(0, name.lastIndexOf('.') + 1) + extension);
  }

  private static List<String> linesOrNone(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }
}
