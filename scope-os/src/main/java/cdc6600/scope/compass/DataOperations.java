package cdc6600.scope.compass;

import cdc6600.emulator.word.DisplayCode;
import cdc6600.emulator.word.Word;
import java.util.stream.LongStream;

/** DATA, CON, VFD, DIS and LIT: the pseudo-instructions that make words. */
final class DataOperations implements Operations {
  private final Pass pass;

  DataOperations(Pass pass) {
    this.pass = pass;
  }

  @Override
  public boolean assemble(Statement statement, Operands operands) {
    switch (statement.operation()) {
      case "DATA" -> data(statement, operands);
      case "CON" -> constants(statement, operands);
      case "VFD" -> fields(statement, operands);
      case "DIS" -> displayCode(statement, operands);
      case "LIT" -> literal(statement, operands);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void data(Statement statement, Operands operands) {
    pass.code().startWord(statement);
    ExpressionParser parser = new ExpressionParser(operands);
    do {
      DataItem item = parser.startsString() || hasPreradix(operands) ? parser.dataItem() : null;
      if (item == null) {
        constant(parser.expression());
      } else {
        emit(item);
      }
    } while (operands.accept(','));
    operands.expectEnd();
  }

  /** Tells {@code O777} and {@code D10} from symbols that are spelled so. */
  private boolean hasPreradix(Operands operands) {
    int start = operands.peek() == '+' || operands.peek() == '-' ? 1 : 0;
    StringBuilder name = new StringBuilder();
    while (Operands.isSymbolCharacter(operands.peek(start + name.length()))) {
      name.append(operands.peek(start + name.length()));
    }
    return (operands.peek(start) == 'O' || operands.peek(start) == 'D')
        && pass.symbols().valueOf(null, name.toString()) == null;
  }

  private void constants(Statement statement, Operands operands) {
    pass.code().startWord(statement);
    ExpressionParser parser = new ExpressionParser(operands);
    do {
      constant(parser.expression());
    } while (operands.accept(','));
    operands.expectEnd();
  }

  private void constant(Expression expression) {
    int wordBits = pass.code().wordBits();
    pass.code().field(wordBits, pass.evaluator().value(expression, wordBits));
  }

  private void fields(Statement statement, Operands operands) {
    pass.code().startField(statement);
    ExpressionParser parser = new ExpressionParser(operands);
    do {
      int width = (int) pass.evaluator().count(parser.element(), 0, Word.BITS);
      operands.expect('/');
      pass.code().field(width, pass.evaluator().value(parser.expression(), width));
    } while (operands.accept(','));
    operands.expectEnd();
  }

  /** {@code DIS n,text} fills n words; {@code DIS ,*text*} ends the text with a zero byte. */
  private void displayCode(Statement statement, Operands operands) {
    pass.code().startWord(statement);
    int perWord = pass.code().wordBits() / DisplayCode.BITS;
    int words = pass.evaluator().readCount(operands, CharacterString.LONGEST / perWord);
    operands.expect(',');
    emit(
        words == 0
            ? new CharacterString('C', operands.delimited())
            : new CharacterString('H', operands.characters(words * perWord)));
  }

  private void literal(Statement statement, Operands operands) {
    LongStream.Builder words = LongStream.builder();
    do {
      DataItem item = new ExpressionParser(operands).dataItem();
      if (item == null) {
        throw operands.unexpected("A NUMBER OR A STRING");
      }
      LongStream.of(wordsOf(item)).forEach(words);
    } while (operands.accept(','));
    operands.expectEnd();
    Value address = pass.literals().addressOf(words.build().toArray());
    pass.defineLabel(statement, address);
    pass.listing().value(address);
  }

  private void emit(DataItem item) {
    for (long word : wordsOf(item)) {
      pass.code().field(pass.code().wordBits(), Value.ofWord(word));
    }
  }

  private long[] wordsOf(DataItem item) {
    return item.words(pass.code().wordBits(), pass.evaluator().base().forValues());
  }
}
