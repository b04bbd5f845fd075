package cdc6600.pascal.checker;

import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.parser.DeclarationSyntax;
import cdc6600.pascal.parser.DeclarationSyntax.Heading;
import cdc6600.pascal.parser.TypeSyntax;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.tree.Call;
import cdc6600.pascal.tree.OrdinalType;
import cdc6600.pascal.tree.PointerType;
import cdc6600.pascal.tree.Primitive;
import cdc6600.pascal.tree.Routine;
import cdc6600.pascal.tree.RoutineType;
import cdc6600.pascal.tree.Type;
import cdc6600.pascal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Declares parameters and result types. */
final class HeadingChecker {
  private final Context context;
  private final TypeChecker types;

  HeadingChecker(Context context, TypeChecker types) {
    this.context = context;
    this.types = types;
  }

  /** Gives a routine its parameters and its result, and returns the scope of the parameters. */
  Scope declare(Heading heading, Routine routine) {
    Scope scope = new Scope(context.names().scope());
    parameters(heading, routine, scope).forEach(routine::add);
    Type result = result(heading);
    if (result != null) {
      routine.add(
          new Variable(routine.name(), result, Variable.Kind.RESULT, routine, routine.line()));
    }
    return scope;
  }

  /** The types are looked up outside the routine, so that a parameter cannot hide one. */
  private List<Variable> parameters(Heading heading, Routine owner, Scope scope) {
    List<Variable> parameters = new ArrayList<>();
    for (DeclarationSyntax.Parameters part :
        Objects.requireNonNullElse(heading.parameters(), List.<DeclarationSyntax.Parameters>of())) {
      if (part instanceof DeclarationSyntax.DataParameters data) {
        Type type = parameterType(data);
        Variable.Kind kind =
            data.byReference() ? Variable.Kind.VAR_PARAMETER : Variable.Kind.VALUE_PARAMETER;
        for (Token name : data.section().names()) {
          Variable parameter = new Variable(name.text(), type, kind, owner, name.line());
          parameters.add(parameter);
          context.names().declare(scope, name, new Symbol.OfVariable(parameter));
        }
      } else if (part instanceof Heading formal) {
        parameters.add(formalRoutine(formal, owner, scope));
      }
    }
    return parameters;
  }

  private Variable formalRoutine(Heading heading, Routine owner, Scope scope) {
    Token name = heading.name();
    List<Variable> own =
        heading.parameters() == null ? null : parameters(heading, owner, new Scope(scope));
    RoutineType type = new RoutineType(own, result(heading), name.options().registerParameters());
    Variable parameter =
        new Variable(name.text(), type, Variable.Kind.ROUTINE_PARAMETER, owner, name.line());
    context
        .names()
        .declare(
            scope, name, new Symbol.OfRoutine(new Call.Formal(parameter, type), heading.broken()));
    return parameter;
  }

  private Type parameterType(DeclarationSyntax.DataParameters data) {
    TypeSyntax syntax = data.section().type();
    Type type = types.type(syntax);
    if (type.containsFile() && !data.byReference()) {
      context.error(
          syntax.at(),
          ErrorKind.FILE_BY_VALUE,
          syntax.at().text() + " is or holds a file, so the parameter needs VAR");
    }
    return type;
  }

  private @Nullable Type result(Heading heading) {
    if (!heading.function()) {
      return null;
    }
    TypeSyntax syntax = heading.result();
    if (syntax == null) {
      return heading.broken()
          ? Primitive.UNKNOWN
          : context
              .wrong(
                  heading.name(),
                  ErrorKind.MISSING_RESULT_TYPE,
                  "the function " + heading.name().text() + " needs a result type")
              .type();
    }
    Type type = types.type(syntax);
    if (type instanceof OrdinalType || type instanceof PointerType || Types.isReal(type)) {
      return type;
    }
    return context
        .wrongType(
            syntax.at(), ErrorKind.BAD_RESULT_TYPE, "a result must be a scalar or a pointer", type)
        .type();
  }
}
