package cdc6600.emulator.word;

import static cdc6600.emulator.word.Word.MASK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class WordTest {
  @Test
  void minusZeroComesOnlyFromMinusZero() {
    assertThat(OnesComplement.add(5, OnesComplement.of(-5))).isZero();
    assertThat(OnesComplement.add(MASK, 0)).isZero();
    assertThat(OnesComplement.add(MASK, MASK)).isEqualTo(MASK);
    assertThat(OnesComplement.subtract(MASK, 0)).isEqualTo(MASK);
    assertThat(OnesComplement.add18(0, 0777777)).isZero();
    assertThat(OnesComplement.subtract18(0777777, 0)).isEqualTo(0777777);
  }

  @Test
  void carriesEndAround() {
    assertThat(OnesComplement.value(OnesComplement.subtract(3, 10))).isEqualTo(-7);
    assertThat(OnesComplement.value18(OnesComplement.add18(OnesComplement.of18(-3), 10)))
        .isEqualTo(7);
    assertThat(OnesComplement.extend18(0777770)).isEqualTo(OnesComplement.of(-7));
  }

  @Test
  void shifts() {
    assertThat(Shifts.left(02323_6600_0000_0000_0111L, 012)).isEqualTo(07540_0000_0000_0022_2464L);
    assertThat(Shifts.left(1, 63)).isEqualTo(8);
    assertThat(Shifts.right(Word.SIGN, 63)).isEqualTo(MASK);
    assertThat(Shifts.rightNominal(Word.SIGN, 0100)).isZero();
    assertThat(Shifts.rightNominal(1, OnesComplement.of18(-0102))).isEqualTo(4);
    assertThat(Shifts.mask(0)).isZero();
    assertThat(Shifts.mask(6)).isEqualTo(077L << 54);
    assertThat(Shifts.mask(63)).isEqualTo(MASK);
  }

  @Test
  void packsDisplayCode() {
    assertThat(DisplayCode.packName("CIO")).isEqualTo(0031117L << 42);
    assertThat(DisplayCode.unpackName(DisplayCode.packName("OUTPUT") | 1, 7)).isEqualTo("OUTPUT");
    long[] words = DisplayCode.pack(CharacterSet.ASCII.encode("X := 'A'[9];"), DisplayCode.BLANK);
    assertThat(CharacterSet.SCIENTIFIC.decode(DisplayCode.unpack(words)))
        .isEqualTo("X := ↑A↑[9];        ");
  }

  @Test
  void theSetsDifferOverTheColon() {
    assertThat(CharacterSet.SCIENTIFIC.code(':')).isZero();
    assertThat(CharacterSet.SCIENTIFIC63.code(':')).isEqualTo(063);
    assertThat(CharacterSet.SCIENTIFIC63.code(' ')).isEqualTo(DisplayCode.BLANK);
    assertThat(CharacterSet.ASCII.code(';')).isEqualTo(077);
    assertThatIllegalArgumentException().isThrownBy(() -> CharacterSet.ASCII.encode("a"));
  }
}
