package cdc6600.scope.compass;

/** USE, ORG, LOC and BSS: the pseudo-instructions that say where code goes. */
final class CounterOperations implements Operations {
  private final Pass pass;

  CounterOperations(Pass pass) {
    this.pass = pass;
  }

  @Override
  public boolean assemble(Statement statement, Operands operands) {
    switch (statement.operation()) {
      case "USE" -> use(operands.subfield());
      case "ORG" -> origin(statement, operands);
      case "LOC" -> locate(statement, operands);
      case "BSS" -> reserve(statement, operands, false);
      case "BSSZ" -> reserve(statement, operands, true);
      default -> {
        return false;
      }
    }
    operands.expectEnd();
    return true;
  }

  private void use(String name) {
    Blocks blocks = pass.code().blocks();
    if (name.equals("*")) {
      blocks.usePrevious();
    } else if (name.length() > 1 && name.startsWith("/") && name.endsWith("/")) {
      String common = name.substring(1, name.length() - 1);
      blocks.use(blocks.common(common.isEmpty() ? "" : Linkage.loaderName(common)));
    } else if (name.startsWith("/")) {
      throw new StatementException("A COMMON BLOCK'S NAME STANDS BETWEEN TWO SLASHES");
    } else {
      blocks.use(blocks.local(name.equals("0") ? Blocks.NOMINAL : name));
    }
  }

  private void origin(Statement statement, Operands operands) {
    Emitter code = pass.code();
    code.forceUpper();
    Value address = pass.evaluator().read(operands);
    if (address.known()) {
      Block block = code.blocks().holding(address.block());
      if (!block.equals(code.block())) {
        code.blocks().use(block);
        code.forceUpper();
      }
      block.moveTo(address.number());
    }
    showLocation(statement);
  }

  private void locate(Statement statement, Operands operands) {
    pass.code().forceUpper();
    pass.code().block().locateAt(pass.evaluator().read(operands));
    showLocation(statement);
  }

  private void showLocation(Statement statement) {
    pass.code().startWord(statement);
    pass.listing().location(pass.code().block().location().number());
  }

  private void reserve(Statement statement, Operands operands, boolean zeroed) {
    showLocation(statement);
    Block block = pass.code().block();
    long count = pass.evaluator().within(pass.evaluator().read(operands), 0, Block.MEMORY);
    pass.listing().value(Value.of(count));
    if (zeroed) {
      for (long n = 0; n < count; n++) {
        block.append(pass.code().wordBits(), 0);
      }
    } else {
      block.advance(count);
    }
  }
}
