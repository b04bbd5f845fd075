package cdc6600.scope.system;

import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.scope.job.Diagnostic;
import org.junit.jupiter.api.Test;

/** The COMPASS statement and the system macros, under SCOPE. */
class CompassJobTest {
  @Test
  void theFileMacrosCarryLinesThroughAScratchFile() {
    String program =
        """
        QUAL INNER
        BASE O
        OPEN SCRATCH,WRITE,R
        SB2 100D
        FILL: WRITEC SCRATCH,(=C*A LINE OF THREE WORDS*)
        SB2 B2-1
        NZ B2,FILL
        WRITER SCRATCH
        REWIND SCRATCH
        RECALL SCRATCH
        NEXT: READC SCRATCH,LINE,2
        NZ X1,DONE
        WRITEC OUTPUT,LINE
        EQ NEXT
        DONE: CLOSE SCRATCH,RETURN,R
        WRITER OUTPUT,R
        ENDRUN
        SCRATCH: FILEB ONE,101
        OUTPUT: FILEC OTHER,101
        LINE: BSSZ 3
        USE //
        ONE: BSS 101
        OTHER: BSS 101
        """;
    Listing listing = Machine.runProgram(program);
    assertThat(listing.failure()).isEmpty();
    assertThat(listing.output().lines().filter(line -> !line.isEmpty()))
        .hasSize(100)
        .containsOnly(" LINE OF THREE WORD");
  }

  @Test
  void includesALocalFileAndPlacesErrorsInTheirOwnRecords() {
    Listing listing =
        Machine.run(
            Decks.of(
                """
                TEST.
                COPYBR(INPUT,DEFS)
                COMPASS.
                LGO.
                ~eor
                SIZE      EQU    LOST
                ~eor
                          IDENT  T
                DEFS      XTEXT
                          FROB
                          END
                """));
    assertThat(listing.result.diagnostics())
        .containsExactly(
            new Diagnostic("DEFS", 1, 1, 18, Diagnostic.Severity.ERROR, 0, "UNDEFINED SYMBOL LOST"),
            new Diagnostic(
                "INPUT", 3, 3, 11, Diagnostic.Severity.ERROR, 0, "UNKNOWN OPERATION FROB"));
    assertThat(listing.dayfile())
        .contains("2 ERRORS IN ASSEMBLY")
        .anyMatch(line -> line.contains("COMPILE ERRORS"));
  }
}
