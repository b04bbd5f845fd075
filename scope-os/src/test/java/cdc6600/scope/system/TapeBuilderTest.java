package cdc6600.scope.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cdc6600.peripheral.tape.TapImage;
import cdc6600.peripheral.tape.TapeBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TapeBuilderTest {
  @TempDir Path folder;

  private List<TapeBlock> build(String recipe) throws IOException {
    Files.write(
        folder.resolve("tiny.asm"),
        List.of("   IDENT TINY", "   PERIPH", "   ORG 0", "   CON 1,0", "   ACN CH.ST", "   END"));
    Path image = folder.resolve("image");
    Path recipeFile = Files.writeString(folder.resolve("recipe"), recipe);
    TapeBuilder.main(new String[] {recipeFile.toString(), folder.toString(), image.toString()});
    return TapImage.read(Files.readAllBytes(image));
  }

  @Test
  void eachRecordHoldsItsProgramAndTheNumberOfItsPp() throws IOException {
    assertThat(build("# two\n3 TINY\n\n9 TINY # again"))
        .containsExactly(
            TapeBlock.ofWords(1, 3, 07413), TapeBlock.ofWords(1, 9, 07413), TapeBlock.FILE_MARK);
  }

  @Test
  void aWrongLineIsNamed() {
    assertThatThrownBy(() -> build("3 TINY\n4 NONE"))
        .hasMessageEndingWith(":2: no source for NONE");
    assertThatThrownBy(() -> build("10 TINY")).hasMessageContaining("recipe:1: expected");
  }
}
