package cdc6600.pascal.checker;

import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.parser.DeclarationSyntax;
import cdc6600.pascal.parser.DeclarationSyntax.Heading;
import cdc6600.pascal.parser.TypeSyntax;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.tree.Call;
import cdc6600.pascal.tree.Constant;
import cdc6600.pascal.tree.Expression;
import cdc6600.pascal.tree.Options;
import cdc6600.pascal.tree.Routine;
import cdc6600.pascal.tree.Statement;
import cdc6600.pascal.tree.Type;
import cdc6600.pascal.tree.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the declarations and the statement part of one block, in the current scope. */
final class BlockChecker {
  private static final int ENTRY_NAME_LENGTH = 7;

  /** A routine whose heading has been checked. */
  private record Announced(Token name, Routine routine, Scope parameters) {}

  private final Context context;
  private final Names names;
  private final Routine routine;
  private final TypeChecker types;
  private final Labels labels;
  private final Map<String, Announced> forwards = new LinkedHashMap<>();

  BlockChecker(Context context, Routine routine, @Nullable Labels outerLabels) {
    this.context = context;
    this.names = context.names();
    this.routine = routine;
    this.types = new TypeChecker(context);
    this.labels = new Labels(context, routine, outerLabels);
  }

  /** A routine with the entry name and the options that hold at its name. */
  static Routine routineNamed(Token name, @Nullable Routine parent) {
    Options options = name.options();
    String entry = name.entryName();
    if (entry == null) {
      entry = name.text().substring(0, Math.min(name.text().length(), ENTRY_NAME_LENGTH));
    } else {
      options =
          new Options(
              options.tests(),
              options.postMortem(),
              options.registerParameters(),
              true,
              options.bufferFactor());
    }
    return new Routine(name.text(), entry, parent, name.line(), options);
  }

  Routine.Body check(DeclarationSyntax.Block block) {
    context.enter(routine);
    block.declarations().forEach(this::declare);
    Statement statement = new StatementChecker(context, labels).statement(block.body());
    if (!block.broken()) {
      labels.finish();
      forwards.values().forEach(this::reportNoBlock);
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
      routine(inner.heading(), inner.body());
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

  private void routine(Heading heading, DeclarationSyntax.Body body) {
    Token name = heading.name();
    Announced earlier = takeForward(heading);
    Announced inner = earlier == null ? announce(heading) : earlier;
    if (body instanceof DeclarationSyntax.Block block) {
      if (earlier != null) {
        checkNothingRepeated(heading);
      }
      inner
          .routine()
          .define(
              names.within(
                  inner.parameters(),
                  () -> new BlockChecker(context, inner.routine(), labels).check(block)));
      context.enter(routine);
    } else if (body instanceof DeclarationSyntax.Directive directive
        && !directive.word().isWord("FORWARD")) {
      inner
          .routine()
          .linkAs(
              directive.word().isWord("FORTRAN")
                  ? Routine.Linkage.FORTRAN
                  : Routine.Linkage.EXTERN);
    } else {
      if (earlier != null) {
        context.error(
            name,
            ErrorKind.FORWARD_TWICE,
            name.text() + " is already declared FORWARD, on line " + earlier.name().line());
      }
      forwards.put(name.text(), inner);
    }
  }

  /** The forward declaration that a heading completes, or null. */
  private @Nullable Announced takeForward(Heading heading) {
    String name = heading.name().text();
    if (!forwards.containsKey(name)
        && heading.parameters() == null
        && heading.result() == null
        && heading.function()) {
      name = names.byFirstTen(heading.name(), forwards.keySet()).orElse(name);
    }
    Announced earlier = forwards.remove(name);
    if (earlier != null && heading.function() == (earlier.routine().result() == null)) {
      context.error(
          heading.name(),
          ErrorKind.WRONG_KIND_OF_NAME,
          name + " was declared FORWARD as a " + (heading.function() ? "procedure" : "function"));
    }
    return earlier;
  }

  private Announced announce(Heading heading) {
    Token name = heading.name();
    Routine inner = routineNamed(name, routine);
    if (names.scope().own(name.text()) instanceof Symbol.OfRoutine earlier
        && earlier.callee() instanceof Call.Declared declared) {
      context.error(
          name,
          ErrorKind.NOT_FORWARD,
          name.text()
              + " is already declared on line "
              + declared.routine().line()
              + ", and not as FORWARD");
    }
    Scope parameters = new HeadingChecker(context, types).declare(heading, inner);
    names.declare(name, new Symbol.OfRoutine(new Call.Declared(inner), heading.broken()));
    routine.add(inner);
    return new Announced(name, inner, parameters);
  }

  private void checkNothingRepeated(Heading heading) {
    Token name = heading.name();
    if (heading.parameters() != null) {
      context.error(
          name,
          ErrorKind.PARAMETERS_REPEATED,
          name.text()
              + " was declared FORWARD, so only its name stands here, without the parameters");
    } else if (heading.result() != null) {
      context.error(
          name,
          ErrorKind.RESULT_REPEATED,
          name.text()
              + " was declared FORWARD, so only its name stands here, without the result type");
    }
  }

  private void reportNoBlock(Announced forward) {
    context.error(
        forward.name(),
        ErrorKind.FORWARD_UNSATISFIED,
        forward.name().text() + " is declared FORWARD, but its block never follows");
  }

  private void checkResultIsSet(DeclarationSyntax.Block block) {
    Variable result = routine.result();
    if (result != null && !context.assignedResults().contains(result) && !context.hasErrors()) {
      context.warning(block.end(), "the function " + routine.name() + " never sets its result");
    }
  }
}
