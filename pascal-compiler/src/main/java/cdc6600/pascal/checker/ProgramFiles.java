package cdc6600.pascal.checker;

import cdc6600.pascal.diagnostic.Diagnostics;
import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.diagnostic.Place;
import cdc6600.pascal.parser.ProgramSyntax;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.tree.FileType;
import cdc6600.pascal.tree.Program;
import cdc6600.pascal.tree.Routine;
import cdc6600.pascal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of the program heading. */
final class ProgramFiles {
  static final String INPUT = "INPUT";
  static final String OUTPUT = "OUTPUT";

  private final ProgramSyntax program;
  private final Routine main;
  private final Names names;
  private final Diagnostics diagnostics;
  private final Map<String, Variable> standard = new HashMap<>();
  private final Set<String> reportedMissing = new HashSet<>();

  ProgramFiles(ProgramSyntax program, Routine main, Names names, Diagnostics diagnostics) {
    this.program = program;
    this.main = main;
    this.names = names;
    this.diagnostics = diagnostics;
  }

  static boolean isStandard(String name) {
    return name.equals(INPUT) || name.equals(OUTPUT);
  }

  /** Declares {@code input} and {@code output} if the heading has them. */
  void declareStandardFiles() {
    for (ProgramSyntax.FileParameter file : program.files()) {
      Token name = file.name();
      if (isStandard(name.text()) && !standard.containsKey(name.text())) {
        Variable variable =
            new Variable(
                name.text(), Types.text(name.options()), Variable.Kind.DECLARED, main, name.line());
        standard.put(name.text(), variable);
        main.add(variable);
        names.declare(name, new Symbol.OfVariable(variable));
      }
    }
    if (program.files().isEmpty()) {
      // The one error about a missing list covers both files.
      reportedMissing.add(INPUT);
    }
    if (!standard.containsKey(OUTPUT) && !program.brokenHeading()) {
      String name = program.name().text();
      diagnostics.error(
          program.name(),
          ErrorKind.OUTPUT_MISSING,
          "the heading must name OUTPUT: write PROGRAM "
              + name
              + "(OUTPUT), or "
              + name
              + "(INPUT, OUTPUT) if it reads");
    }
  }

  /** Whether the heading has declared this standard file. */
  boolean has(String name) {
    return standard.containsKey(name);
  }

  /** The standard file that a call leaves out; null, after an error, if the heading lacks it. */
  @Nullable Variable standardFile(String name, Place user) {
    Variable file = standard.get(name);
    if (file == null
        && name.equals(INPUT)
        && !program.brokenHeading()
        && reportedMissing.add(name)) {
      diagnostics.error(
          user,
          ErrorKind.INPUT_MISSING,
          "INPUT is read here, but is not in the heading: write PROGRAM "
              + program.name().text()
              + "(INPUT, OUTPUT)");
    }
    return file;
  }

  /** Finds each file of the heading among the global variables. */
  List<Program.ExternalFile> resolve() {
    List<Program.ExternalFile> files = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (ProgramSyntax.FileParameter file : program.files()) {
      Token name = file.name();
      Symbol symbol = names.find(name);
      if (!seen.add(name.text())) {
        diagnostics.error(name, ErrorKind.DECLARED_TWICE, name.text() + " is in the heading twice");
      } else if (symbol instanceof Symbol.OfVariable global
          && global.variable().type() instanceof FileType) {
        files.add(new Program.ExternalFile(global.variable(), file.readOnly()));
      } else if (!isReported(symbol) && !names.wasSkipped(name)) {
        diagnostics.error(
            name,
            ErrorKind.EXTERNAL_FILE_UNDECLARED,
            name.text() + " is in the heading, so it must be declared under VAR as a file");
      }
    }
    return files;
  }

  private static boolean isReported(@Nullable Symbol symbol) {
    return symbol instanceof Symbol.Unknown
        || (symbol instanceof Symbol.OfVariable global
            && Types.isUnknown(global.variable().type()));
  }
}
