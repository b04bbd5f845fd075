package cdc6600.scope.compass;

import cdc6600.scope.compass.StatementReader.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** DUP, ECHO, RMT, HERE and XTEXT: the pseudo-instructions that repeat, defer and include text. */
final class InsertionOperations implements Operations {
  private final Pass pass;
  private final TextLibrary texts;
  private final Map<String, List<Statement>> remote = new HashMap<>();

  InsertionOperations(Pass pass, TextLibrary texts) {
    this.pass = pass;
    this.texts = texts;
  }

  @Override
  public boolean assemble(Statement statement, Operands operands) {
    switch (statement.operation()) {
      case "DUP" -> duplicate(operands);
      case "ECHO" -> echo(statement, operands);
      case "STOPDUP" -> pass.reader().stopRepetition();
      case "ENDD" -> throw new StatementException("ENDD FOLLOWS NO DUP OR ECHO");
      case "RMT" -> defer(statement.label());
      case "HERE" -> insertRemote(statement.label());
      case "XTEXT" ->
          include(statement.label().isEmpty() ? operands.subfield() : statement.label());
      default -> {
        return false;
      }
    }
    return true;
  }

  /** {@code DUP times,count}: without a count, the range ends at ENDD. */
  private void duplicate(Operands operands) {
    int times = pass.evaluator().readCount(operands, Limits.STATEMENTS);
    operands.accept(',');
    List<Statement> range = new ArrayList<>();
    for (Statement statement : range(operands)) {
      range.add(statement.generatedAt(statement.place()));
    }
    pass.reader().push(Kind.REPETITION, range, times);
  }

  /** {@code ECHO count,A=(1,2),B=(3,4)}: one turn for each item of the first list. */
  private void echo(Statement echo, Operands operands) {
    List<Statement> range = range(operands);
    Map<String, List<String>> lists = new LinkedHashMap<>();
    while (operands.accept(',')) {
      String parameter = operands.upTo('=');
      Macro.checkParameter(parameter);
      lists.put(parameter, new Operands(operands.argument()).arguments());
    }
    operands.expectEnd();
    int turns = lists.isEmpty() ? 0 : lists.values().iterator().next().size();
    List<Statement> expansion = new ArrayList<>();
    for (int turn = 0; turn < turns; turn++) {
      Map<String, String> arguments = new HashMap<>();
      for (Map.Entry<String, List<String>> list : lists.entrySet()) {
        arguments.put(
            list.getKey(), turn < list.getValue().size() ? list.getValue().get(turn) : "");
      }
      expansion.addAll(new Substitution(arguments, echo.place(), pass.limits()).expand(range));
    }
    pass.reader().push(Kind.MACRO, expansion, 1);
  }

  private List<Statement> range(Operands operands) {
    int count = pass.evaluator().readCount(operands, Limits.STATEMENTS);
    if (count == 0) {
      return pass.ranges().takeUpTo("ENDD", InsertionOperations::needsEndd);
    }
    return pass.ranges().take(count);
  }

  private static boolean needsEndd(Statement statement) {
    List<String> subfields = new Operands(statement.operands()).subfields();
    return (statement.is("DUP") && subfields.size() < 2)
        || (statement.is("ECHO") && statement.operands().startsWith(","));
  }

  private void defer(String name) {
    List<Statement> saved = remote.computeIfAbsent(name, key -> new ArrayList<>());
    for (Statement statement : pass.ranges().takeUpTo("RMT", inner -> false)) {
      saved.add(statement.generatedAt(statement.place()));
    }
  }

  /** Tells whether RMT has saved text without a name, which END must insert if no HERE does. */
  boolean hasRemote() {
    return remote.containsKey("");
  }

  void insertRemote(String name) {
    List<Statement> saved = remote.remove(name);
    if (saved != null) {
      pass.reader().push(Kind.MACRO, saved, 1);
    }
  }

  private void include(String name) {
    Source text =
        texts.find(name).orElseThrow(() -> new StatementException("XTEXT FINDS NO TEXT " + name));
    pass.reader().push(Kind.INCLUDED, StatementReader.statementsOf(text), 1);
  }
}
