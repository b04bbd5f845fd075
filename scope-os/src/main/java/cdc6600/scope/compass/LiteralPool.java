package cdc6600.scope.compass;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The block that follows the nominal one, with one copy of each literal. */
final class LiteralPool {
  private final Pass pass;
  private final Map<List<Long>, Value> literals = new HashMap<>();
  private final Map<String, Value> variables = new HashMap<>();

  LiteralPool(Pass pass) {
    this.pass = pass;
  }

  Value addressOf(long[] words) {
    return literals.computeIfAbsent(Arrays.stream(words).boxed().toList(), this::append);
  }

  /** Returns the address of the word that {@code =Sname} reserves. */
  Value addressOfVariable(String name) {
    return variables.computeIfAbsent(name, key -> append(List.of(0L)));
  }

  private Value append(List<Long> words) {
    int wordBits = pass.code().wordBits();
    Block block = pass.code().blocks().local(Blocks.LITERALS);
    Value address = block.location();
    for (long word : words) {
      if (!Value.ofWord(word).fits(wordBits)) {
        throw new StatementException("THE LITERAL DOES NOT FIT " + wordBits + " BITS");
      }
      long location = block.location().number();
      pass.listing().literal(location, block.append(wordBits, word), wordBits);
    }
    return address;
  }
}
