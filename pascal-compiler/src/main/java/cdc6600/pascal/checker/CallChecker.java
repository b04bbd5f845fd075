package cdc6600.pascal.checker;

import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.parser.ExpressionSyntax;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.tree.Call;
import cdc6600.pascal.tree.Designator;
import cdc6600.pascal.tree.Expression;
import cdc6600.pascal.tree.RoutineType;
import cdc6600.pascal.tree.Type;
import cdc6600.pascal.tree.Variable;
import java.util.ArrayList;
import java.util.List;

/** Holds the arguments of one call against the parameters of a declared or formal routine. */
final class CallChecker {
  private static final Call.Argument WRONG = new Call.ByValue(Context.WRONG);

  private final Context context;
  private final ExpressionChecker expressions;
  private final Token name;
  private final Symbol.OfRoutine routine;

  CallChecker(
      Context context, ExpressionChecker expressions, Token name, Symbol.OfRoutine routine) {
    this.context = context;
    this.expressions = expressions;
    this.name = name;
    this.routine = routine;
  }

  /** The message for a call with too many or too few arguments. */
  static String countMessage(Token name, String wanted, int given) {
    return name.text()
        + " takes "
        + wanted
        + (wanted.equals("1") ? " argument" : " arguments")
        + ", not "
        + given;
  }

  Call call(List<ExpressionSyntax> syntax) {
    List<Variable> parameters = Signatures.of(use(routine.callee())).parameters();
    List<Call.Argument> arguments = new ArrayList<>();
    if (routine.broken()) {
      expressions.discard(syntax);
    } else if (parameters == null) {
      syntax.forEach(argument -> arguments.add(unchecked(argument)));
    } else if (parameters.size() != syntax.size()) {
      context.error(
          name,
          ErrorKind.ARGUMENT_COUNT,
          countMessage(name, Integer.toString(parameters.size()), syntax.size()));
      expressions.discard(syntax);
    } else {
      for (int n = 0; n < parameters.size(); n++) {
        arguments.add(argument(parameters.get(n), syntax.get(n)));
      }
    }
    return new Call(routine.callee(), arguments);
  }

  private Call.Callee use(Call.Callee callee) {
    if (callee instanceof Call.Formal formal) {
      formal.parameter().noteUseIn(context.routine());
    }
    return callee;
  }

  /** A 1974 formal routine has no parameter list, and takes whatever values it is given. */
  private Call.Argument unchecked(ExpressionSyntax syntax) {
    return new Call.ByValue(
        expressions.expression(
            syntax,
            type -> !type.containsFile(),
            ErrorKind.FILE_BY_VALUE,
            name.text() + " has no parameter list, so it takes values"));
  }

  private Call.Argument argument(Variable parameter, ExpressionSyntax syntax) {
    if (parameter.type() instanceof RoutineType formal) {
      return byRoutine(parameter, formal, syntax);
    }
    return parameter.kind() == Variable.Kind.VAR_PARAMETER
        ? byReference(parameter, syntax)
        : byValue(parameter, syntax);
  }

  private Call.Argument byValue(Variable parameter, ExpressionSyntax syntax) {
    Expression value = expressions.expression(syntax);
    if (!Conversions.isAssignable(parameter.type(), value.type())) {
      return misfit(parameter, syntax, value.type());
    }
    return new Call.ByValue(new Conversions(context).convert(value, parameter.type(), syntax));
  }

  private Call.Argument byReference(Variable parameter, ExpressionSyntax syntax) {
    Designator variable = expressions.variableArgument(syntax, "the VAR " + describe(parameter));
    if (!Compatibility.compatible(parameter.type(), variable.type())) {
      return misfit(parameter, syntax, variable.type());
    }
    if (variable.isPartWord()) {
      return refuse(
          syntax,
          ErrorKind.ARGUMENT_MISFITS,
          "a part of a packed word has no address to pass for the VAR " + describe(parameter));
    }
    context.aliases().notePassed(variable);
    return new Call.ByReference(variable);
  }

  private Call.Argument byRoutine(Variable parameter, RoutineType formal, ExpressionSyntax syntax) {
    Symbol symbol =
        syntax instanceof ExpressionSyntax.Name ? expressions.lookUp(syntax.at()) : null;
    String passed = syntax.at().text();
    if (symbol instanceof Symbol.Unknown || syntax instanceof ExpressionSyntax.Broken) {
      return WRONG;
    }
    if (symbol instanceof Predefined) {
      return refuse(
          syntax,
          ErrorKind.STANDARD_ROUTINE_PASSED,
          passed + " is standard and cannot be passed; declare a routine that calls it");
    }
    if (!(symbol instanceof Symbol.OfRoutine actual)
        || (formal.result() == null) != (Signatures.of(actual.callee()).result() == null)) {
      return refuse(
          syntax,
          ErrorKind.ROUTINE_MISFITS,
          "the "
              + describe(parameter)
              + " needs the name of a "
              + (formal.result() == null ? "procedure" : "function"));
    }
    if (!actual.broken()) {
      checkFit(parameter, formal, actual.callee(), syntax.at());
    }
    return new Call.ByRoutine(use(actual.callee()));
  }

  private void checkFit(Variable parameter, RoutineType formal, Call.Callee callee, Token passed) {
    RoutineType actual = Signatures.of(callee);
    boolean fortran = Signatures.isFortran(routine.callee());
    if (!Signatures.sameResult(formal, actual)) {
      context.error(
          passed,
          ErrorKind.RESULT_MISFITS,
          passed.text() + " differs in its result type from the " + describe(parameter));
    } else if (formal.parameters() == null && !Signatures.takesValuesOnly(actual)) {
      context.error(
          passed,
          ErrorKind.VALUE_PARAMETER_NEEDED,
          passed.text()
              + " has other than value parameters, so the "
              + describe(parameter)
              + " needs a parameter list");
    } else if (!Signatures.sameParameters(formal, actual)) {
      context.error(
          passed,
          ErrorKind.ROUTINE_MISFITS,
          passed.text() + " differs in its parameters from the " + describe(parameter));
    } else if (fortran != Signatures.isFortran(callee)) {
      context.error(
          passed,
          fortran ? ErrorKind.FORTRAN_ROUTINE_NEEDED : ErrorKind.PASCAL_ROUTINE_NEEDED,
          passed.text() + " and " + name.text() + " must both be Pascal or both FORTRAN");
    } else if (!fortran && formal.registerParameters() != actual.registerParameters()) {
      context.error(
          passed,
          ErrorKind.X_OPTION_DIFFERS,
          passed.text()
              + " is compiled under X"
              + actual.registerParameters()
              + ", but the "
              + describe(parameter)
              + " under X"
              + formal.registerParameters());
    }
  }

  private Call.Argument misfit(Variable parameter, ExpressionSyntax syntax, Type found) {
    return new Call.ByValue(
        context.wrongType(
            syntax.at(),
            ErrorKind.ARGUMENT_MISFITS,
            "the " + describe(parameter) + " needs " + context.describe(parameter.type()),
            found));
  }

  private Call.Argument refuse(ExpressionSyntax syntax, ErrorKind kind, String text) {
    return new Call.ByValue(context.wrong(syntax.at(), kind, text));
  }

  private String describe(Variable parameter) {
    return "parameter " + parameter.name() + " of " + name.text();
  }
}
