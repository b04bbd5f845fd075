package cdc6600.scope.compass;

import cdc6600.emulator.word.Word;

/** The IF family with ELSE and ENDIF, which skip statements, and the ERR family, which asserts. */
final class ConditionalOperations implements Operations {
  private final Pass pass;
  private final Conditions conditions;

  ConditionalOperations(Pass pass) {
    this.pass = pass;
    this.conditions = new Conditions(pass);
  }

  @Override
  public boolean assemble(Statement statement, Operands operands) {
    String operation = statement.operation();
    switch (operation) {
      case "ENDIF" -> {}
      case "ELSE" -> skipUnless(false, statement, operands);
      case "ERR" -> pass.report(("ERR " + operands.rest()).strip());
      case "ERRZR", "ERRNZ", "ERRPL", "ERRNG", "ERRMI" -> check(statement, operands);
      default -> {
        if (!Conditions.isCondition(operation)) {
          return false;
        }
        skipUnless(conditions.holds(operation, operands), statement, operands);
      }
    }
    return true;
  }

  private void check(Statement statement, Operands operands) {
    Value value = pass.evaluator().read(operands);
    boolean wrong =
        switch (statement.operation()) {
          case "ERRZR" -> value.number() == 0;
          case "ERRNZ" -> value.number() != 0;
          case "ERRPL" -> !Word.isNegative(value.word());
          default -> Word.isNegative(value.word());
        };
    pass.listing().value(value);
    if (wrong && value.known()) {
      String found = " FOUND " + Evaluator.shown(value.number()) + " ";
      pass.report((statement.operation() + found + operands.rest().strip()).strip());
    }
  }

  private void skipUnless(boolean holds, Statement condition, Operands operands) {
    operands.accept(',');
    boolean counted = !operands.atEnd();
    int count = pass.evaluator().readCount(operands, Limits.STATEMENTS);
    operands.expectEnd();
    if (holds) {
      return;
    }
    if (counted) {
      skipCount(condition, count);
    } else {
      skipToBracket(condition);
    }
  }

  private void skipCount(Statement condition, int count) {
    for (int n = 0; n < count; n++) {
      Statement skipped = pass.ranges().skip();
      if (skipped == null || (isBracket(skipped) && sameName(condition, skipped))) {
        return;
      }
    }
  }

  /** Skips to the ELSE or ENDIF of the same name, or else to the one that pairs by nesting. */
  private void skipToBracket(Statement condition) {
    int depth = 0;
    for (Statement skipped; (skipped = pass.ranges().skip()) != null; ) {
      if (isBracket(skipped)) {
        boolean otherName = !condition.label().isEmpty() && !skipped.label().isEmpty();
        if (sameName(condition, skipped) || (depth == 0 && !otherName)) {
          return;
        }
        if (depth > 0 && (skipped.is("ENDIF") || Conditions.hasCount(skipped))) {
          depth--;
        }
      } else if (Conditions.isCondition(skipped.operation()) && !Conditions.hasCount(skipped)) {
        depth++;
      }
    }
    throw new StatementException(condition.operation() + " HAS NO ENDIF");
  }

  private static boolean isBracket(Statement statement) {
    return statement.is("ENDIF") || statement.is("ELSE");
  }

  private static boolean sameName(Statement condition, Statement bracket) {
    return !condition.label().isEmpty() && condition.label().equals(bracket.label());
  }
}
