package cdc6600.scope.compass;

import cdc6600.emulator.word.Word;
import java.util.HashMap;
import java.util.Map;

/** Named strings. A name between quotation marks is replaced before a statement is assembled. */
final class Micros implements Operations {
  private static final char MARK = '"';
  private static final int MOST_DIGITS = 20;

  private final Pass pass;
  private final Map<String, String> micros = new HashMap<>();

  Micros(Pass pass, String date, String time) {
    this.pass = pass;
    micros.put("DATE", date);
    micros.put("TIME", time);
  }

  @Override
  public boolean assemble(Statement statement, Operands operands) {
    switch (statement.operation()) {
      case "MICRO" -> define(statement, substring(operands));
      case "DECMIC" -> define(statement, digits(operands, 10));
      case "OCTMIC" -> define(statement, digits(operands, 8));
      default -> {
        return false;
      }
    }
    return true;
  }

  boolean isDefined(String name) {
    return micros.containsKey(name);
  }

  int length(String name) {
    String text = micros.get(name);
    if (text == null) {
      throw new StatementException("UNDEFINED MICRO " + name);
    }
    return text.length();
  }

  /** Replaces the micros in a field. Other text between marks stays as it is. */
  String substitute(String field) {
    int open = field.indexOf(MARK);
    if (open < 0) {
      return field;
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int close; open >= 0 && (close = field.indexOf(MARK, open + 1)) >= 0; ) {
      String text = micros.get(field.substring(open + 1, close));
      if (text == null) {
        open = close;
      } else {
        pass.limits().countCharacters(text.length());
        result.append(field, copied, open).append(text);
        copied = close + 1;
        open = field.indexOf(MARK, copied);
      }
    }
    return result.append(field, copied, field.length()).toString();
  }

  private void define(Statement statement, String text) {
    if (statement.label().isEmpty()) {
      throw new StatementException("A MICRO NEEDS A NAME IN COLUMN 1 OR 2");
    }
    micros.put(statement.label(), text);
  }

  /** {@code first,count,*text*}: a first of 0 gives no characters, a count of 0 all the rest. */
  private String substring(Operands operands) {
    int first = pass.evaluator().readCount(operands, Limits.CHARACTERS);
    if (operands.atEnd()) {
      return "";
    }
    operands.expect(',');
    int count = pass.evaluator().readCount(operands, Limits.CHARACTERS);
    operands.expect(',');
    String text = operands.delimited();
    if (first == 0 || first > text.length()) {
      return "";
    }
    int end = count == 0 ? text.length() : Math.min(text.length(), first - 1 + count);
    return text.substring(first - 1, end);
  }

  /** {@code value,count}: the last count digits, or as many as the value needs. */
  private String digits(Operands operands, int radix) {
    long value = pass.evaluator().within(pass.evaluator().read(operands), 0, Word.MASK);
    int count = operands.accept(',') ? pass.evaluator().readCount(operands, MOST_DIGITS) : 0;
    operands.expectEnd();
    String digits = Long.toString(value, radix);
    return count == 0 ? digits : ("0".repeat(count) + digits).substring(digits.length());
  }
}
