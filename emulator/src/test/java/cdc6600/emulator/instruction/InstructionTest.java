package cdc6600.emulator.instruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstructionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0100001234 46000 46000 | [RJ 1234B, NO, NO]
          0230000005 0321000100  | [JP B3+5, PL X1,100B]
          0712000100 15123 20374 | [LT B1,B2,100B, BX1 -X3*X2, LX3 74B]
          26123 43077 47104 00000| [UX1 B2,X3, MX0 77B, CX1 X4, PS]
          5110777776 63123 77456 | [SA1 B0+777776B, SB1 X2+B3, SX4 B5-B6]
          """)
  void disassemblesAndPacksAgain(String octal, String text) {
    long word = Long.parseLong(octal.replace(" ", ""), 8);
    List<Instruction> instructions = new ArrayList<>();
    int parcel = 0;
    while (parcel < Instruction.PARCELS_PER_WORD) {
      Instruction instruction = Instruction.decode(word, parcel);
      instructions.add(instruction);
      parcel += instruction.parcels();
    }
    assertThat(instructions).hasToString(text);
    assertThat(Instruction.pack(instructions)).isEqualTo(word);
  }

  @Test
  void everyOpcodeIsFoundByItsCode() {
    for (Opcode opcode : Opcode.values()) {
      Instruction instruction = new Instruction(opcode, 3, 4, 5);
      long word = (long) instruction.encode() << (60 - 15 * instruction.parcels());
      assertThat(Instruction.decode(word, 0)).isEqualTo(instruction);
    }
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Instruction(Opcode.AND, 1, 2, 8));
    assertThatIllegalArgumentException().isThrownBy(() -> new Instruction(Opcode.EQ, 0, 0, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> Listing.words("NO; RJ 1; RJ 2"));
  }
}
