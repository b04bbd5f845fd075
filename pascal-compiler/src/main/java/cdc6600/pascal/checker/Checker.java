package cdc6600.pascal.checker;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.pascal.diagnostic.Diagnostics;
import cdc6600.pascal.parser.ProgramSyntax;
import cdc6600.pascal.tree.Program;
import cdc6600.pascal.tree.Routine;

/** Checks a whole program. */
public final class Checker {
  private Checker() {}

  /**
   * Returns the typed tree, which is fit for the back end only if no error has been reported.
   *
   * @param library whether only the program's routines are wanted
   */
  public static Program check(
      ProgramSyntax syntax, CharacterSet characterSet, boolean library, Diagnostics diagnostics) {
    Routine main = RoutineDeclarations.routineNamed(syntax.name(), null);
    Context context = new Context(syntax, main, characterSet, diagnostics);
    context.files().declareStandardFiles();
    main.define(new BlockChecker(context, main, null).check(syntax.block()));
    return new Program(main, context.files().resolve(), library);
  }
}
