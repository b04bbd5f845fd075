package cdc6600.peripheral.instruction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PpInstructionTest {
  @Test
  void everyWordDecodesToTheInstructionThatEncodesIt() {
    for (int word = 0; word <= 07777; word++) {
      assertThat(PpInstruction.decode(word).encode(PpInstruction.d(word))).isEqualTo(word);
    }
  }

  @Test
  void isFoundByName() {
    assertThat(PpInstruction.named("PSN")).contains(PpInstruction.PSN);
    assertThat(PpInstruction.named("PSN24")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2400|PSN",
        "1405|LDN 5",
        "0574|NJN 75B",
        "1063|SHN -14B",
        "2012|LDC 120345B",
        "5000|LDM 345B",
        "5010|LDM 345B,10B",
        "7100|IAM 345B,0"
      })
  void isDisassembled(String word, String text) {
    assertThat(PpDisassembler.disassemble(0100, Integer.parseInt(word, 8), 0345)).isEqualTo(text);
  }
}
