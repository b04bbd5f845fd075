package cdc6600.pascal.checker;

import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.parser.DeclarationSyntax;
import cdc6600.pascal.parser.TypeSyntax;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.tree.Constant;
import cdc6600.pascal.tree.Expression;
import cdc6600.pascal.tree.Routine;
import cdc6600.pascal.tree.Statement;
import cdc6600.pascal.tree.Type;
import cdc6600.pascal.tree.Variable;
import org.jspecify.annotations.Nullable;

/** Checks the declarations and the statement part of one block, in the current scope. */
final class BlockChecker {
  private final Context context;
  private final Names names;
  private final Routine routine;
  private final TypeChecker types;
  private final Labels labels;
  private final RoutineDeclarations routines;

  BlockChecker(Context context, Routine routine, @Nullable Labels outerLabels) {
    this.context = context;
    this.names = context.names();
    this.routine = routine;
    this.types = new TypeChecker(context);
    this.labels = new Labels(context, routine, outerLabels);
    this.routines = new RoutineDeclarations(context, routine, types, labels);
  }

  Routine.Body check(DeclarationSyntax.Block block) {
    context.enter(routine);
    block.declarations().forEach(this::declare);
    Statement statement = new StatementChecker(context, labels).statement(block.body());
    if (!block.broken()) {
      labels.finish();
      routines.finish();
      checkResultIsSet(block);
    }
    names.endBlock();
    Token begin = block.body().at();
    return new Routine.Body(
        statement, begin.line(), block.end().line(), begin.options().postMortem());
  }

  private void declare(DeclarationSyntax declaration) {
    if (declaration instanceof DeclarationSyntax.LabelDeclaration label) {
      labels.declare(label.label());
    } else if (declaration instanceof DeclarationSyntax.ConstantDefinition definition) {
      Expression value = new Constants(context).constant(definition.value());
      names.declare(
          definition.name(),
          value instanceof Constant constant
              ? new Symbol.OfConstant(constant)
              : new Symbol.Unknown());
    } else if (declaration instanceof DeclarationSyntax.TypePart part) {
      typePart(part);
    } else if (declaration instanceof DeclarationSyntax.Variables variables) {
      variables(variables.section());
    } else if (declaration instanceof DeclarationSyntax.RoutineDeclaration inner) {
      routines.declare(inner.heading(), inner.body());
    }
  }

  private void typePart(DeclarationSyntax.TypePart part) {
    for (DeclarationSyntax.TypeDefinition definition : part.definitions()) {
      Type type = types.type(definition.type());
      context.typeNames().name(type, definition.name().text());
      names.declare(
          definition.name(),
          Types.isUnknown(type) ? new Symbol.Unknown() : new Symbol.OfType(type));
    }
    types.resolvePointers(ErrorKind.FORWARD_UNSATISFIED);
  }

  private void variables(TypeSyntax.Section section) {
    Type type = types.type(section.type());
    types.resolvePointers(ErrorKind.FORWARD_IN_VARIABLE);
    for (Token name : section.names()) {
      if (routine.level() == 0 && context.files().has(name.text())) {
        context.error(
            name,
            ErrorKind.STANDARD_FILE_REDECLARED,
            "the heading has already declared " + name.text());
      } else {
        Variable variable =
            new Variable(name.text(), type, Variable.Kind.DECLARED, routine, name.line());
        routine.add(variable);
        names.declare(
            name, Types.isUnknown(type) ? new Symbol.Unknown() : new Symbol.OfVariable(variable));
      }
    }
  }

  private void checkResultIsSet(DeclarationSyntax.Block block) {
    Variable result = routine.result();
    if (result != null && !context.assignedResults().contains(result) && !context.hasErrors()) {
      context.warning(block.end(), "the function " + routine.name() + " never sets its result");
    }
  }
}
