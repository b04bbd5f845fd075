package cdc6600.pascal.library;

import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.scope.binary.Library;
import cdc6600.scope.binary.ObjectModule;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PascalLibraryTest {
  private final Library library = PascalLibrary.load();

  @Test
  void definesEveryRoutineOfTheTable() {
    assertThat(LibraryRoutine.values())
        .allSatisfy(routine -> assertThat(library.defining(routine.entry())).isPresent());
  }

  @Test
  void needsNothingFromOutside() {
    assertThat(library.modules().stream().flatMap(module -> module.externals().stream()))
        .allSatisfy(reference -> assertThat(library.defining(reference.name())).isPresent());
  }

  @Test
  void usesOnlyNamesThatNoIdentifierCanTake() {
    assertThat(library.modules().stream().flatMap(module -> module.entries().stream()))
        .extracting(ObjectModule.EntryPoint::name)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.startsWith("P."));
  }

  @Test
  void aProgramThatOnlyWritesLoadsNoMathematicsAndNoReading() {
    Set<String> loaded = new HashSet<>();
    for (String entry : Set.of("P.INIT", "P.BIND", "P.REWRT", "P.WRSTR", "P.WRLN", "P.END")) {
      load(entry, loaded);
    }
    assertThat(loaded).contains("P.DUMP").doesNotContain("P.SINE", "P.SQRT", "P.RDREL", "P.RDCHR");
  }

  private void load(String entry, Set<String> loaded) {
    ObjectModule module = library.defining(entry).orElseThrow();
    if (loaded.add(module.name())) {
      module.externals().forEach(reference -> load(reference.name(), loaded));
    }
  }
}
