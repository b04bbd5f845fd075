package cdc6600.peripheral.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TapImageTest {
  private static final List<TapeBlock> BLOCKS =
      List.of(TapeBlock.ofWords(0x123, 0x456), TapeBlock.FILE_MARK, TapeBlock.ofWords(0xABC));
  private static final String UNPADDED = "03000000 123456 03000000 00000000 02000000 ABC0 02000000";

  @Test
  void writesTwoWordsToThreeBytesWithoutPadding() {
    assertThat(TapImage.write(BLOCKS)).isEqualTo(bytes(UNPADDED));
  }

  @Test
  void readsPaddedAndUnpaddedAlikePastGapsAndUpToTheEndOfTheMedium() throws Exception {
    String padded =
        "03000000 12345600 03000000 FEFFFFFF 00000000 02000000 ABC0 02000000 FFFFFFFF 99";

    assertThat(TapImage.read(bytes(UNPADDED))).isEqualTo(BLOCKS);
    assertThat(TapImage.read(bytes(padded))).isEqualTo(BLOCKS);
  }

  @Test
  void keepsABadRecordAndItsOddBits() throws Exception {
    byte[] image = bytes("02000080 ABCD 02000080");
    List<TapeBlock> blocks = TapImage.read(image);

    assertThat(blocks.get(0).isBad()).isTrue();
    assertThat(blocks.get(0).words()).containsExactly(0xABC, 0xD00);
    assertThat(TapImage.write(blocks)).isEqualTo(image);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "00000000 0300|offset 4: the file ends inside a record's length",
        "00000000 00000000 03000000 1234|offset 8: the file ends inside a record of 3 bytes",
        "FFFFFF7F 00000000|offset 0: the file ends inside a record of 2147483647 bytes",
        "02000000 1234 00 02000000|offset 0: a record of 2 bytes is not followed by its length"
      })
  void namesTheOffsetOfDamage(String image, String message) {
    assertThatThrownBy(() -> TapImage.read(bytes(image)))
        .isInstanceOf(DamagedTapeException.class)
        .hasMessage("damaged tape image at " + message);
  }

  @Property(tries = 200, seed = "607")
  void wordsSurviveAnImage(@ForAll @Size(min = 1) List<@IntRange(max = 07777) Integer> record)
      throws Exception {
    int[] words = record.stream().mapToInt(Integer::intValue).toArray();
    byte[] image = TapImage.write(List.of(TapeBlock.ofWords(words)));

    assertThat(TapImage.read(image).get(0).words()).isEqualTo(words);
  }

  @Property(tries = 300, seed = "608")
  void aSpoiltImageIsReadOrRefusedWithAnOffsetInsideIt(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] whole = bytes(UNPADDED);
    byte[] image = Arrays.copyOf(whole, whole.length - random.nextInt(2) * random.nextInt(20));
    image[random.nextInt(image.length)] = (byte) random.nextInt();
    try {
      List<TapeBlock> blocks = TapImage.read(image);
      assertThat(TapImage.read(TapImage.write(blocks))).isEqualTo(blocks);
    } catch (DamagedTapeException damage) {
      assertThat(damage.offset()).isBetween(0, image.length - 1);
    }
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }
}
