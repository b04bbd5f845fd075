package cdc6600.ui.console;

import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.peripheral.display.Tube;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest {
  private final PictureRecorder recorder = new PictureRecorder();

  @Test
  void everyPrintableCharacterHasStrokesOfItsOwn() {
    StrokeFont font = new StrokeFont();

    assertThat(IntStream.rangeClosed(' ', '~').mapToObj(code -> font.glyph((char) code)))
        .doesNotHaveDuplicates();
    assertThat(font.glyph('é')).isEqualTo(font.glyph('?'));
  }

  @Test
  void onlyWholePassesAreShown() {
    recorder.dot(Tube.LEFT, 1, 2);
    assertThat(recorder.latest()).isEqualTo(Picture.DARK);
    recorder.endOfPass();
    Picture first = recorder.latest();
    assertThat(first.marks()).hasSize(1);

    recorder.endOfPass();
    recorder.dot(Tube.LEFT, 1, 2);
    recorder.endOfPass();
    assertThat(recorder.latest()).isSameAs(first);
  }

  @Test
  void aProgramThatNeverReadsTheKeyboardIsShownToo() {
    for (int n = 0; n <= PictureRecorder.LONGEST_PASS; n++) {
      recorder.dot(Tube.RIGHT, n % 512, 0);
    }

    assertThat(recorder.latest().marks()).hasSize(PictureRecorder.LONGEST_PASS);
  }

  @ParameterizedTest
  @CsvSource({"1600, 900", "3840, 2160", "801, 1333", "2561, 701"})
  void strokesEndOnTheMiddlesOfPixelsAndTheGridStaysOnTheGlass(int width, int height) {
    Layout layout = new Layout(width, height);
    recorder.character(Tube.RIGHT, 37, 101, 8, 005);
    recorder.endOfPass();
    float[] floats =
        new Scene(recorder.latest(), new Panel("", "", "", true), layout).strokes().toArray();

    assertThat(IntStream.range(0, floats.length).filter(n -> n % Strokes.FLOATS_PER_STROKE < 4))
        .isNotEmpty()
        .allMatch(n -> floats[n] % 1 == 0.5f);
    double corner =
        Math.hypot(
            layout.gridPixelX(Tube.LEFT, 0) - layout.pixelX(Layout.tubeX(Tube.LEFT)),
            layout.gridPixelY(0) - layout.pixelY(Layout.TUBE_Y));
    assertThat(corner).isLessThan(Layout.TUBE_RADIUS * layout.scale());
  }
}
