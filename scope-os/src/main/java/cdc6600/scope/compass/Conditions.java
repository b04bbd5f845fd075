package cdc6600.scope.compass;

import cdc6600.emulator.word.CharacterSet;
import cdc6600.emulator.word.Word;
import cdc6600.scope.compass.Expression.Factor;
import cdc6600.scope.compass.Expression.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The tests of conditional assembly. Each leaves the cursor before the count of statements. */
final class Conditions {
  private static final Set<String> NAMES =
      Set.of(
          "IF", "IFC", "IFEQ", "IFNE", "IFGT", "IFGE", "IFLT", "IFLE", "IFPL", "IFMI", "IFCP",
          "IFPP", "SKIP");

  private final Pass pass;

  Conditions(Pass pass) {
    this.pass = pass;
  }

  static boolean isCondition(String operation) {
    return NAMES.contains(operation);
  }

  /**
   * Tells, without evaluating anything, whether a condition gives a count and so needs no ENDIF.
   */
  static boolean hasCount(Statement statement) {
    Operands operands = new Operands(statement.operands());
    try {
      return switch (statement.operation()) {
        case "IFCP", "IFPP", "SKIP", "ELSE" -> !operands.atEnd();
        case "IFPL", "IFMI" -> new ExpressionParser(operands).expressions().size() > 1;
        case "IF" -> operands.subfields().size() > 2;
        case "IFC" -> {
          operands.subfield();
          compareStrings(operands);
          yield operands.accept(',');
        }
        default -> new ExpressionParser(operands).expressions().size() > 2;
      };
    } catch (StatementException e) {
      // Skipped text need not be correct: a blank argument may have left a hole in it.
      return statement.operands().indexOf(',') != statement.operands().lastIndexOf(',');
    }
  }

  boolean holds(String operation, Operands operands) {
    return switch (operation) {
      case "SKIP" -> false;
      case "IFCP" -> !pass.code().isPeripheral();
      case "IFPP" -> pass.code().isPeripheral();
      case "IFPL" -> !Word.isNegative(pass.evaluator().read(operands).word());
      case "IFMI" -> Word.isNegative(pass.evaluator().read(operands).word());
      case "IF" -> operands.accept('-') != hasAttribute(operands);
      case "IFC" -> operands.accept('-') != related(operands.subfield(), compareStrings(operands));
      default -> compareValues(operation.substring(2), operands);
    };
  }

  private boolean compareValues(String relation, Operands operands) {
    Value left = pass.evaluator().read(operands);
    operands.expect(',');
    Value right = pass.evaluator().read(operands);
    if (!left.origins().equals(right.origins())
        && (relation.equals("EQ") || relation.equals("NE"))) {
      return relation.equals("NE");
    }
    return related(relation, Long.compare(left.number(), right.number()));
  }

  /** Compares the strings of {@code ,*left*right*} in the order of display code. */
  private static int compareStrings(Operands operands) {
    operands.expect(',');
    char delimiter = operands.peek();
    String left = operands.delimited();
    String right = operands.upTo(delimiter);
    return Arrays.compare(collated(left), collated(right));
  }

  private static int[] collated(String text) {
    return text.chars().map(CharacterSet.ASCII::code).toArray();
  }

  private static boolean related(String relation, int comparison) {
    return switch (relation) {
      case "EQ" -> comparison == 0;
      case "NE" -> comparison != 0;
      case "GT" -> comparison > 0;
      case "GE" -> comparison >= 0;
      case "LT" -> comparison < 0;
      case "LE" -> comparison <= 0;
      default -> throw new StatementException("EXPECTED EQ, NE, GT, GE, LT OR LE, NOT " + relation);
    };
  }

  private boolean hasAttribute(Operands operands) {
    String attribute = operands.subfield();
    operands.expect(',');
    return switch (attribute) {
      case "MIC" -> pass.micros().isDefined(operands.subfield());
      case "MAC" -> pass.macros().isDefined(operands.subfield());
      case "SET" -> pass.symbols().isRedefinable(operands.subfield());
      default -> hasAttribute(attribute, new ExpressionParser(operands).expression());
    };
  }

  private boolean hasAttribute(String attribute, Expression expression) {
    boolean defined = isDefined(expression);
    Value value = defined ? pass.evaluator().value(expression, Word.BITS) : Value.ZERO;
    return switch (attribute) {
      case "DEF" -> defined;
      case "REG" -> !CentralOperands.of(List.of(expression), pass.symbols()).registers().isEmpty();
      case "ABS" -> defined && value.isAbsolute();
      case "REL" -> value.restsOn(Origin.Kind.PROGRAM) || value.restsOn(Origin.Kind.COMMON);
      case "LOC" -> value.restsOn(Origin.Kind.PROGRAM);
      case "COM" -> value.restsOn(Origin.Kind.COMMON);
      case "EXT" -> value.restsOn(Origin.Kind.EXTERNAL);
      default -> throw new StatementException("IF KNOWS NO ATTRIBUTE " + attribute);
    };
  }

  private boolean isDefined(Expression expression) {
    for (Term term : expression.terms()) {
      for (Factor factor : term.factors()) {
        if ((factor.element() instanceof Element.Name name
                && !pass.symbols().isDefined(name.qualifier(), name.name()))
            || (factor.element() instanceof Expression inner && !isDefined(inner))) {
          return false;
        }
      }
    }
    return true;
  }
}
