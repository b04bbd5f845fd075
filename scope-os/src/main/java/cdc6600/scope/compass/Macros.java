package cdc6600.scope.compass;

import cdc6600.emulator.word.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Defines and calls macros. A program's own come before any other operation of the same name. */
final class Macros implements Operations {
  /** Starts the symbols that LOCAL makes. The CDC graphics are two arrows. */
  static final String LOCAL_PREFIX = "'?";

  private final Pass pass;
  private final Map<String, Macro> macros = new HashMap<>();
  private int localsMade;

  Macros(Pass pass) {
    this.pass = pass;
  }

  @Override
  public boolean assemble(Statement statement, Operands operands) {
    Macro macro = macros.get(statement.operation());
    if (macro != null) {
      call(macro, statement, operands);
      return true;
    }
    switch (statement.operation()) {
      case "MACRO", "MACROE" -> define(statement);
      case "PURGMAC" -> operands.subfields().forEach(macros::remove);
      case "ENDM", "LOCAL", "IRP" ->
          throw new StatementException(statement.operation() + " IS OUT OF PLACE");
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Calls the system's macro for this statement, and tells whether there is one. */
  boolean callSystemMacro(Statement statement, Operands operands) {
    Macro macro = pass.code().isPeripheral() ? null : SystemText.macro(statement.operation());
    if (macro != null) {
      call(macro, statement, operands);
    }
    return macro != null;
  }

  boolean isDefined(String name) {
    return macros.containsKey(name) || SystemText.macro(name) != null;
  }

  private void define(Statement heading) {
    List<Statement> definition =
        pass.ranges().takeUpTo("ENDM", inner -> inner.is("MACRO") || inner.is("MACROE"));
    Macro macro = Macro.of(heading, definition);
    macros.put(macro.name(), macro);
  }

  private void call(Macro macro, Statement call, Operands operands) {
    if (macro.labelParameter() == null && !call.label().isEmpty()) {
      pass.code().startField(call);
    }
    Map<String, String> arguments = macro.bind(call, operands);
    for (String local : macro.locals()) {
      arguments.put(local, LOCAL_PREFIX + Word.octal(localsMade++, 6));
    }
    List<Statement> expansion =
        new Substitution(arguments, call.place(), pass.limits()).expand(macro.body());
    pass.reader().push(StatementReader.Kind.MACRO, expansion, 1);
  }
}
