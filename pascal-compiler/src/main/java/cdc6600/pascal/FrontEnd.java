package cdc6600.pascal;

import cdc6600.pascal.checker.Checker;
import cdc6600.pascal.diagnostic.Abandoned;
import cdc6600.pascal.diagnostic.Diagnostics;
import cdc6600.pascal.parser.Parser;
import cdc6600.pascal.parser.ProgramSyntax;
import cdc6600.pascal.scanner.Scanner;
import cdc6600.pascal.scanner.Source;
import cdc6600.pascal.scanner.TokenKind;
import cdc6600.pascal.tree.Program;
import java.util.BitSet;
import java.util.Optional;

/** Scanner, parser and checker, for one program. */
final class FrontEnd {
  private final Source source;
  private final Diagnostics diagnostics;
  private final Scanner scanner;
  private String programName = "UNNAMED";

  FrontEnd(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.scanner = new Scanner(source, diagnostics);
  }

  /** The typed tree, unless the program has errors. */
  Optional<Program> read(boolean library) {
    try {
      ProgramSyntax syntax = new Parser(scanner, diagnostics).program();
      if (syntax.name().is(TokenKind.IDENTIFIER)) {
        programName = syntax.name().text();
      }
      Program program = Checker.check(syntax, source.characterSet(), library, diagnostics);
      return diagnostics.hasErrors() ? Optional.empty() : Optional.of(program);
    } catch (Abandoned reported) {
      return Optional.empty();
    }
  }

  String programName() {
    return programName;
  }

  /** The lines that option L keeps out of the listing. */
  BitSet unlistedLines() {
    return scanner.unlistedLines();
  }
}
