package cdc6600.ui.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostTextTest {
  private static final String TEXT = "Zürich ‘74\n\nlast\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEachEncodingWithItsMark(String encoding) {
    assertLines(("\uFEFF" + TEXT).getBytes(Charset.forName(encoding)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsEachEncodingWithoutOne(String encoding) {
    assertLines(TEXT.getBytes(Charset.forName(encoding)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
  void readsEachLineEnd(String end) {
    assertLines(TEXT.replace("\n", end).getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\u001a", "\n\u001a\r\n", "\n\u001a\u001a\0\0"})
  void readsEachWayOfEnding(String ending) {
    assertLines((TEXT.strip() + ending).getBytes(UTF_8));
  }

  @Test
  void joinsLettersToTheirAccents() {
    assertLines(Normalizer.normalize(TEXT, Normalizer.Form.NFD).getBytes(UTF_8));
  }

  @Test
  void oneStrayByteSpoilsNothingElse() {
    byte[] bytes = "≠ x".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(HostText.decode("t", bytes).lines()).containsExactly("≠ é");
  }

  @Test
  void refusesWhatIsNotText() {
    assertThatThrownBy(() -> HostText.decode("a.out", new byte[] {'a', '\n', 'b', 'c', 0, 0, 1}))
        .hasMessage("a.out:2: a NUL byte: this is not a text file");
  }

  @Test
  void takesALineOfTheLongestLengthAndNoMore() {
    String longest = "x".repeat(HostText.LONGEST_LINE);
    assertThat(HostText.of("t", longest).lines()).containsExactly(longest);
    assertThatThrownBy(() -> HostText.of("t", "\n" + longest + "x"))
        .hasMessageStartingWith("t:2: the line is longer than the limit");
  }

  private static void assertLines(byte[] bytes) {
    assertThat(HostText.decode("t", bytes).lines()).containsExactly("Zürich ‘74", "", "last");
  }
}
