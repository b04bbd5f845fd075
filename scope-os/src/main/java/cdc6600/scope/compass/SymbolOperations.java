package cdc6600.scope.compass;

import cdc6600.emulator.word.Word;
import java.util.ArrayDeque;
import java.util.Deque;

/** The pseudo-instructions that define symbols, and those that say how to read them. */
final class SymbolOperations implements Operations {
  private final Pass pass;
  private final Deque<Base> earlierBases = new ArrayDeque<>();
  private final Deque<String> earlierQualifiers = new ArrayDeque<>();

  SymbolOperations(Pass pass) {
    this.pass = pass;
  }

  @Override
  public boolean assemble(Statement statement, Operands operands) {
    switch (statement.operation()) {
      case "EQU", "=" -> define(statement, required(operands), false);
      case "SET" -> define(statement, required(operands), true);
      case "MAX" -> define(statement, extreme(operands, 1), true);
      case "MIN" -> define(statement, extreme(operands, -1), true);
      case "MICCNT" -> define(statement, Value.of(pass.micros().length(operands.subfield())), true);
      case "BASE" -> base(operands.subfield());
      case "QUAL" -> qualify(operands.subfield());
      default -> {
        return false;
      }
    }
    operands.expectEnd();
    return true;
  }

  private Value required(Operands operands) {
    if (operands.atEnd()) {
      throw operands.unexpected("A VALUE THAT STARTS BEFORE COLUMN 30");
    }
    return pass.evaluator().read(operands);
  }

  private void define(Statement statement, Value value, boolean redefinable) {
    if (statement.label().isEmpty()) {
      throw new StatementException(statement.operation() + " NEEDS A SYMBOL IN COLUMN 1 OR 2");
    }
    // A later pass may know more. Until then the symbol stays undefined.
    if (value.known()) {
      pass.define(statement.label(), value, redefinable);
      pass.listing().value(value);
    }
  }

  private Value extreme(Operands operands, int sign) {
    long best = Long.MIN_VALUE;
    do {
      best =
          Math.max(best, sign * pass.evaluator().within(required(operands), -Word.MASK, Word.MASK));
    } while (operands.accept(','));
    return Value.of(sign * best);
  }

  private void base(String letter) {
    if (letter.equals("*")) {
      pass.evaluator().base(earlierBases.isEmpty() ? Base.DECIMAL : earlierBases.pop());
      return;
    }
    for (Base base : Base.values()) {
      if (base.name().startsWith(letter)) {
        earlierBases.push(pass.evaluator().base());
        pass.evaluator().base(base);
        return;
      }
    }
    throw new StatementException("BASE TAKES D, O, M OR *");
  }

  private void qualify(String name) {
    if (name.equals("*")) {
      pass.symbols().qualify(earlierQualifiers.isEmpty() ? "" : earlierQualifiers.pop());
    } else {
      earlierQualifiers.push(pass.symbols().qualifier());
      pass.symbols().qualify(name);
    }
  }
}
