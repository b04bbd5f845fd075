package cdc6600.pascal.library;

import static org.assertj.core.api.Assertions.assertThat;

import cdc6600.pascal.PascalJob;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each run-time error names its line and cause, in the dayfile and after the program's output. */
class RuntimeErrorTest {
  /** The statement under test stands in line 7; {@code i} is 11 and {@code x} is -2. */
  private static final String PROGRAM =
      """
      program errors(input, output, given*);
      type big = array [1..5000] of integer;
      var i, j: integer; x: real; digit: 0..9; a: array [1..10] of integer; s: set of 0..58;
        p, q: ^big; given, t: text; f: file of integer; g: segmented file of integer;
      begin
        readln(i, x); p := nil; write(' BEFORE');
        %s;
        writeln(' AFTER', j, x, digit, a[1], card(s))
      end.
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          j := 1 div (i - 11)                    | DIVISION BY ZERO
          j := 1 mod (i - 11)                    | DIVISION BY ZERO
          x := 1 / (x + 2)                       | DIVISION BY ZERO
          case i of 1: ; 20: end                 | NO CASE LABEL FOR THE VALUE 11
          a[i] := 0                              | INDEX 11 IS OUT OF RANGE
          j := a[-i]                             | INDEX -11 IS OUT OF RANGE
          digit := i                             | VALUE 11 IS OUT OF RANGE
          s := [i * 6]                           | SET ELEMENT 66 IS OUT OF RANGE
          x := maxint + i                        | INTEGER 281474976710666 IS BEYOND MAXINT, AND CANNOT BECOME REAL
          p^[1] := 0                             | USE OF A NIL POINTER
          repeat new(p) until false              | HEAP OVERFLOW - 5000 MORE WORDS WOULD MEET THE STACK
          dispose(p)                             | DISPOSE OF A NIL POINTER
          new(p); new(q); dispose(p); dispose(p) | DISPOSE OF POINTER
          halt                                   | HALT WAS CALLED
          get(f)                                 | A FILE IS NOT OPEN FOR READING (RESET)
          write(t, 1)                            | A FILE IS NOT OPEN FOR WRITING (REWRITE)
          readln(given)                          | FILE GIVEN IS NOT OPEN FOR READING (RESET)
          rewrite(t); read(t, j)                 | FILE T IS NOT OPEN FOR READING (RESET)
          reset(f); put(f)                       | FILE F IS NOT OPEN FOR WRITING (REWRITE)
          writeln(input)                         | FILE INPUT IS NOT OPEN FOR WRITING (REWRITE)
          reset(f); get(f)                       | READ PAST THE END OF FILE F (EOF)
          repeat readln until false              | READ PAST THE END OF FILE INPUT (EOF)
          rewrite(g); putseg(g); reset(g); get(g)| READ PAST THE END OF A SEGMENT OF FILE G (EOS)
          rewrite(g); rewrite(g, -1)             | REWRITE BEFORE THE FIRST SEGMENT OF FILE G
          linelimit(output, 0); writeln          | LINE LIMIT EXCEEDED ON FILE OUTPUT
          linelimit(t, 1); rewrite(t); writeln(t); writeln(t) | LINE LIMIT EXCEEDED ON FILE T
          read(j)                                | A NUMBER ON FILE INPUT IS TOO LARGE
          readln; read(x)                        | A NUMBER ON FILE INPUT IS TOO LARGE
          readln; readln; read(x)                | A DIGIT WAS EXPECTED ON FILE INPUT, BUT FOUND (X)
          readln; readln; readln; read(j)        | A DIGIT WAS EXPECTED ON FILE INPUT, BUT THE LINE ENDS
          x := sqrt(x)                           | SQRT OF THE NEGATIVE NUMBER -2.00000E+000
          x := ln(x + 2)                         | LN OF A NUMBER THAT IS NOT POSITIVE, 0
          x := exp(i * 100)                      | EXP WOULD OVERFLOW FOR  1.10000E+003
          x := exp(741.6674832 + i - 11)         | EXP WOULD OVERFLOW
          x := sin(x * 1.0E200 * 1.0E200)        | THE ARGUMENT OF A STANDARD FUNCTION IS INFINITE OR INDEFINITE
          repeat x := x * x until x < 0          | MODE 2 ERROR - A REAL IS INFINITE
          (*$T-*) p^[i] := 0                     | MODE 1 ERROR - ADDRESS OUT OF RANGE
          """)
  void stopsWith(String statement, String cause) {
    PascalJob job =
        PascalJob.run(
            PROGRAM.replace("%s", statement),
            List.of("11 -2", "281474976710656", "1.3E322", "X", "-"));

    assertThat(job.failure()).startsWith("LINE 7: " + cause);
    assertThat(job.output().get(0)).isEqualTo(" BEFORE");
    assertThat(job.output().get(2)).startsWith(" *** " + cause);
    assertThat(job.output().get(3)).isEqualTo(" *** STOPPED AT LINE 7 IN PROGRAM ERRORS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TOOLONGNAME", "A=B", "1X", "$A B$"})
  void refusesAParameterThatIsNoFileName(String parameter) {
    String deck =
        """
        BIND.
        PASCAL(,LIST)
        LGO(,%s)
        ~eor
        program bind(output, f); var f: text; begin end.
        """;
    assertThat(PascalJob.runDeck(deck.replace("%s", parameter)).failure())
        .contains("PARAMETER 2 IS NOT A FILE NAME");
  }

  @Test
  void aFileMustNotEndWithinAComponent() {
    String deck =
        """
        SHORT.
        PASCAL(,LIST)
        LGO(,INPUT)
        ~eor
        program short(output, f); var f: file of array [1..3] of alfa; begin reset(f) end.
        ~eor
        ONE WORD
        """;
    assertThat(PascalJob.runDeck(deck).failure())
        .isEqualTo("LINE 1: FILE F ENDS IN THE MIDDLE OF A COMPONENT");
  }
}
