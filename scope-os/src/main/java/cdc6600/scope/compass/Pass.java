package cdc6600.scope.compass;

import cdc6600.scope.compass.SymbolTable.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One reading of a program, from IDENT to END. It holds the state that the operations share. */
final class Pass {
  /** What a pass learns, and the next one relies on. */
  record Findings(Map<String, Symbol> symbols, Map<String, Integer> layout) {
    static final Findings NONE = new Findings(Map.of(), Map.of());
  }

  private final Findings earlier;
  private final Limits limits;
  private final StatementReader reader;
  private final SymbolTable symbols;
  private final Ranges ranges;
  private final Micros micros;
  private final InsertionOperations insertions;
  private final List<Operations> operations;
  private final Evaluator evaluator = new Evaluator(this);
  private final LiteralPool literals = new LiteralPool(this);
  private final Macros macros = new Macros(this);
  private final Linkage linkage = new Linkage(this);
  private final Listing listing = new Listing(this);
  private final List<AssemblyError> errors = new ArrayList<>();
  private Emitter code;
  private Statement statement;
  private boolean failed;
  private boolean abandoned;

  Pass(
      Environment environment, List<Statement> source, int first, Findings earlier, Limits limits) {
    this.earlier = earlier;
    this.limits = limits;
    statement = source.get(first);
    reader = new StatementReader(source, first, limits);
    ranges = new Ranges(reader, listing);
    symbols = new SymbolTable(earlier.symbols(), environment.predefined());
    micros = new Micros(this, environment.date(), environment.time());
    insertions = new InsertionOperations(this, environment.texts());
    code = new Emitter(this, new Blocks(Blocks.Mode.RELOCATABLE, earlier.layout(), limits));
    operations =
        List.of(
            macros,
            new CentralInstructions(this),
            new PeripheralInstructions(this),
            new DataOperations(this),
            new CounterOperations(this),
            new SymbolOperations(this),
            new ConditionalOperations(this),
            insertions,
            micros,
            linkage,
            listing,
            macros::callSystemMacro);
  }

  /** Assembles statements up to END, and returns what was found. */
  Findings run() {
    try {
      assembleToEnd();
    } catch (Limits.ExceededException e) {
      abandoned = true;
      record(1, String.valueOf(e.getMessage()));
    }
    return new Findings(symbols.all(), code.blocks().layout());
  }

  private void assembleToEnd() {
    for (Statement next; (next = reader.next()) != null; ) {
      if (next.is("END") && insertRemoteBeforeEnd()) {
        continue;
      }
      statement = next;
      listing.begin(next, reader.inIncludedText());
      statement = next.edited(micros::substitute);
      try {
        assemble();
      } catch (StatementException e) {
        report(String.valueOf(e.getMessage()));
        defineLabelAfterError();
      }
      if (statement.is("END")) {
        return;
      }
    }
    report("THE PROGRAM HAS NO END STATEMENT");
  }

  private boolean insertRemoteBeforeEnd() {
    if (!insertions.hasRemote()) {
      return false;
    }
    code.map().beginRemote();
    reader.unread();
    insertions.insertRemote("");
    return true;
  }

  private void assemble() {
    Operands operands = new Operands(statement.operands());
    if (statement.is("END")) {
      end(operands);
    } else if (!statement.operation().isEmpty()) {
      dispatch(operands);
    } else if (!statement.label().isEmpty()) {
      code.startField(statement);
    }
  }

  private void dispatch(Operands operands) {
    for (Operations group : operations) {
      if (group.assemble(statement, operands)) {
        return;
      }
    }
    String hint =
        statement.label().isEmpty() || !statement.operands().isEmpty()
            ? ""
            : "; " + statement.label() + " IS A LABEL, AS IT STARTS IN COLUMN 1 OR 2";
    record(
        statement.place().operationColumn(), "UNKNOWN OPERATION " + statement.operation() + hint);
    defineLabelAfterError();
  }

  /** Keeps one mistake from making an undefined symbol of every use of its label. */
  private void defineLabelAfterError() {
    if (isSymbol(statement.label()) && !symbols.isDefined(null, statement.label())) {
      define(statement.label(), Value.UNKNOWN, false);
    }
  }

  private void end(Operands operands) {
    code.blocks().all().forEach(code::forceUpper);
    symbols.qualify("");
    defineLabel(statement, code.blocks().programEnd());
    listing.location(code.blocks().programEnd().number());
    if (!linkage.isIdentified()) {
      report("THE PROGRAM HAS NO IDENT STATEMENT");
    }
    if (!code.isPeripheral()) {
      linkage.transferTo(operands.subfield());
    }
  }

  void chooseMode(Blocks.Mode mode) {
    if (code.blocks().all().stream().anyMatch(b -> b.end() > b.start() || b.bitsUsed() > 0)) {
      throw new StatementException(statement.operation() + " MUST COME BEFORE ANY CODE");
    }
    code = new Emitter(this, new Blocks(mode, earlier.layout(), limits));
  }

  /** Defines a statement's label, if it has one. A bad label does not lose the statement's code. */
  void defineLabel(Statement labelled, Value value) {
    try {
      if (!labelled.label().isEmpty()) {
        define(labelled.label(), value, false);
      }
    } catch (StatementException e) {
      record(1, String.valueOf(e.getMessage()));
    }
  }

  void define(String name, Value value, boolean redefinable) {
    if (!isSymbol(name)) {
      throw new StatementException("'" + name + "' CANNOT BE A SYMBOL");
    }
    symbols.define(name, new Symbol(value, redefinable, statement.place()));
  }

  private boolean isSymbol(String name) {
    return !name.isEmpty()
        && !Operands.isDigit(name.charAt(0))
        && name.charAt(0) != '='
        && new Operands(name).symbol().equals(name)
        && (code.isPeripheral() || !Register.isPlain(name));
  }

  /** Reports an error in the current statement's operands. */
  void report(String text) {
    reportAt(0, text);
  }

  void reportAt(int position, String text) {
    Statement.Place place = statement.place();
    boolean inOperands = !statement.generated() && !statement.operands().isEmpty();
    record(inOperands ? place.operandColumn() + position : place.operationColumn(), text);
  }

  private void record(int column, String text) {
    failed = true;
    Statement.Place place = statement.place();
    String context =
        statement.generated() ? " (IN THE GENERATED " + statement.operation() + ")" : "";
    AssemblyError error = new AssemblyError(place.source(), place.line(), column, text + context);
    boolean repeated = !errors.isEmpty() && errors.get(errors.size() - 1).equals(error);
    if (!repeated && (limits.admitsError() || abandoned)) {
      errors.add(error);
      listing.error(text);
    }
  }

  List<AssemblyError> errors() {
    return errors;
  }

  /** Reports that this pass still disagrees with the one before, at the first symbol to differ. */
  void reportUnsettled() {
    String culprit = "THE LENGTH OF THE PROGRAM";
    for (Map.Entry<String, Symbol> entry : symbols.all().entrySet()) {
      if (!entry.getValue().equals(earlier.symbols().get(entry.getKey()))) {
        culprit = entry.getKey() + ", AT LINE " + entry.getValue().place().line() + ",";
        break;
      }
    }
    record(1, culprit + " DEPENDS ON ITSELF AND NEVER SETTLES");
  }

  boolean hasFailed() {
    return failed;
  }

  /** Tells whether a limit stopped the pass. */
  boolean isAbandoned() {
    return abandoned;
  }

  Limits limits() {
    return limits;
  }

  StatementReader reader() {
    return reader;
  }

  Ranges ranges() {
    return ranges;
  }

  SymbolTable symbols() {
    return symbols;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Emitter code() {
    return code;
  }

  LiteralPool literals() {
    return literals;
  }

  Micros micros() {
    return micros;
  }

  Macros macros() {
    return macros;
  }

  Linkage linkage() {
    return linkage;
  }

  Listing listing() {
    return listing;
  }
}
