package cdc6600.pascal.parser;

import static cdc6600.pascal.scanner.TokenKind.ARROW;
import static cdc6600.pascal.scanner.TokenKind.BECOMES;
import static cdc6600.pascal.scanner.TokenKind.BEGIN;
import static cdc6600.pascal.scanner.TokenKind.CASE;
import static cdc6600.pascal.scanner.TokenKind.COLON;
import static cdc6600.pascal.scanner.TokenKind.COMMA;
import static cdc6600.pascal.scanner.TokenKind.DO;
import static cdc6600.pascal.scanner.TokenKind.DOTS;
import static cdc6600.pascal.scanner.TokenKind.DOWNTO;
import static cdc6600.pascal.scanner.TokenKind.ELSE;
import static cdc6600.pascal.scanner.TokenKind.END;
import static cdc6600.pascal.scanner.TokenKind.END_OF_TEXT;
import static cdc6600.pascal.scanner.TokenKind.EQUAL;
import static cdc6600.pascal.scanner.TokenKind.FOR;
import static cdc6600.pascal.scanner.TokenKind.FUNCTION;
import static cdc6600.pascal.scanner.TokenKind.GOTO;
import static cdc6600.pascal.scanner.TokenKind.IDENTIFIER;
import static cdc6600.pascal.scanner.TokenKind.IF;
import static cdc6600.pascal.scanner.TokenKind.ILLEGAL;
import static cdc6600.pascal.scanner.TokenKind.INTEGER;
import static cdc6600.pascal.scanner.TokenKind.LEFT_BRACKET;
import static cdc6600.pascal.scanner.TokenKind.LEFT_PARENTHESIS;
import static cdc6600.pascal.scanner.TokenKind.MINUS;
import static cdc6600.pascal.scanner.TokenKind.NOT;
import static cdc6600.pascal.scanner.TokenKind.OF;
import static cdc6600.pascal.scanner.TokenKind.PERIOD;
import static cdc6600.pascal.scanner.TokenKind.PLUS;
import static cdc6600.pascal.scanner.TokenKind.PROCEDURE;
import static cdc6600.pascal.scanner.TokenKind.REAL;
import static cdc6600.pascal.scanner.TokenKind.REPEAT;
import static cdc6600.pascal.scanner.TokenKind.SEMICOLON;
import static cdc6600.pascal.scanner.TokenKind.SLASH;
import static cdc6600.pascal.scanner.TokenKind.STAR;
import static cdc6600.pascal.scanner.TokenKind.STRING;
import static cdc6600.pascal.scanner.TokenKind.THEN;
import static cdc6600.pascal.scanner.TokenKind.TO;
import static cdc6600.pascal.scanner.TokenKind.UNTIL;
import static cdc6600.pascal.scanner.TokenKind.WHILE;
import static cdc6600.pascal.scanner.TokenKind.WITH;

import cdc6600.pascal.diagnostic.Diagnostics;
import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.scanner.TokenKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The rules for statements. */
final class StatementParser {
  /** The words that start a statement. */
  static final Set<TokenKind> KEYWORDS =
      EnumSet.of(BEGIN, IF, CASE, WHILE, REPEAT, FOR, WITH, GOTO);

  private static final Set<TokenKind> MISSPELLABLE =
      EnumSet.of(BEGIN, IF, CASE, WHILE, REPEAT, UNTIL, FOR, WITH, GOTO, ELSE, END);
  private static final Set<TokenKind> SELECTORS =
      EnumSet.of(BECOMES, LEFT_BRACKET, PERIOD, ARROW, EQUAL);

  private static final Set<TokenKind> COMPOUND_ASSIGNMENTS = EnumSet.of(PLUS, MINUS, STAR, SLASH);

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Limit nesting;
  private final Limit elseIfs;
  private int openRepeats;

  /** The column of the last label of the innermost case statement, or 0 outside any. */
  private int armColumn;

  StatementParser(Tokens tokens, ExpressionParser expressions, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.nesting = Limit.ofStatements(diagnostics);
    this.elseIfs = Limit.ofElseIfs(diagnostics);
  }

  /** compound-statement = begin sequence end. */
  StatementSyntax compoundStatement() {
    Token begin = tokens.current();
    tokens.accept(BEGIN);
    List<StatementSyntax> statements = sequence();
    while (tokens.at(UNTIL) && openRepeats == 0) {
      tokens.unpaired(ErrorKind.ILLEGAL_SYMBOL, "this UNTIL has no REPEAT");
      tokens.skip();
      expressions.expression();
      statements.addAll(sequence());
    }
    if (!tokens.accept(END)) {
      tokens.unpaired(
          ErrorKind.MISSING_END,
          "END is missing before "
              + tokens.current().describe()
              + "; the BEGIN on line "
              + begin.line()
              + " is still open");
    }
    return new StatementSyntax.Compound(begin, statements);
  }

  /** sequence = statement {";" statement}. */
  private List<StatementSyntax> sequence() {
    List<StatementSyntax> statements = new ArrayList<>();
    do {
      if (!atNextArm()) {
        statements.add(statement());
      }
    } while (tokens.accept(SEMICOLON) || lacksSemicolon());
    return statements;
  }

  /** Unless a sequence ends here, reports what stands in place of a semicolon. */
  private boolean lacksSemicolon() {
    respellKeyword();
    if (atEndOfSequence() || atNextArm()) {
      return false;
    }
    if (tokens.atAny(KEYWORDS)
        || tokens.at(IDENTIFIER)
        || (tokens.at(INTEGER) && tokens.peek(1).is(COLON))) {
      tokens.missing(SEMICOLON);
    } else if (tokens.at(ELSE)) {
      boolean afterSemicolon = tokens.previous().is(SEMICOLON);
      tokens.unpaired(
          afterSemicolon ? ErrorKind.ILLEGAL_SYMBOL : ErrorKind.MISSING_IF,
          afterSemicolon
              ? "ELSE cannot follow ';', which has ended the IF statement"
              : "this ELSE has no IF");
      tokens.suspectPairing();
      tokens.skip();
    } else {
      tokens.error(ErrorKind.ILLEGAL_SYMBOL, tokens.current().describe() + " cannot stand here");
      tokens.skip();
      skipRestOfStatement();
    }
    return true;
  }

  private boolean atEndOfSequence() {
    return switch (tokens.current().kind()) {
      case END, UNTIL, PROCEDURE, FUNCTION, END_OF_TEXT -> true;
      case PERIOD -> tokens.peek(1).is(END_OF_TEXT);
      default -> false;
    };
  }

  /** Whether the next choice of a case statement has come while a begin is still open. */
  private boolean atNextArm() {
    return tokens.current().column() == armColumn
        && tokens.startsLine()
        && atCaseLabel()
        && !tokens.isDeclaredLabel();
  }

  private boolean atCaseLabel() {
    return switch (tokens.current().kind()) {
      case IDENTIFIER ->
          tokens.peek(1).is(COLON) || tokens.peek(1).is(COMMA) || tokens.peek(1).is(DOTS);
      case INTEGER, REAL, STRING, PLUS, MINUS, ILLEGAL -> true;
      default -> false;
    };
  }

  /** statement = [label ":"] unlabelled-statement. */
  private StatementSyntax statement() {
    Token first = tokens.current();
    nesting.enter(first);
    StatementSyntax statement;
    if (tokens.at(INTEGER) && tokens.peek(1).is(COLON)) {
      tokens.advance();
      tokens.advance();
      statement = new StatementSyntax.Labelled(first, unlabelledStatement());
    } else {
      statement = unlabelledStatement();
    }
    nesting.leave();
    return statement;
  }

  private StatementSyntax unlabelledStatement() {
    respellKeyword();
    if (lacksKeyword(THEN)) {
      tokens.error(ErrorKind.MISSING_IF, "IF is missing before the condition of this THEN");
      return ifStatement(tokens.current());
    }
    if (lacksKeyword(DO)) {
      tokens.error(ErrorKind.ILLEGAL_SYMBOL, "WHILE, FOR or WITH is missing before this DO");
      tokens.expect(DO);
      return new StatementSyntax.With(
          tokens.previous(), new ExpressionSyntax.Broken(tokens.previous()), statement());
    }
    return switch (tokens.current().kind()) {
      case IDENTIFIER -> simpleStatement();
      case BEGIN -> compoundStatement();
      case IF -> ifStatement(tokens.advance());
      case CASE -> caseStatement();
      case WHILE ->
          new StatementSyntax.While(
              tokens.advance(), expressions.expressionBefore(DO), statement());
      case REPEAT -> repeatStatement();
      case FOR -> forStatement();
      case WITH -> withStatement(tokens.advance());
      case GOTO -> gotoStatement();
      default -> empty(tokens.current());
    };
  }

  /** Repairs a misspelt word, but leaves what may be the call of an undeclared procedure. */
  private void respellKeyword() {
    if (!tokens.at(IDENTIFIER) || SELECTORS.contains(tokens.peek(1).kind())) {
      return;
    }
    if (tokens.peek(1).is(SEMICOLON) || tokens.peek(1).is(END)) {
      tokens.respell(END);
    } else if (!tokens.peek(1).is(LEFT_PARENTHESIS) || lacksKeyword(THEN) || lacksKeyword(DO)) {
      tokens.respell(MISSPELLABLE);
    }
  }

  /** Whether the word that ends the head of a structured statement comes without its first. */
  private boolean lacksKeyword(TokenKind closer) {
    return (tokens.at(IDENTIFIER) || tokens.at(NOT) || tokens.at(LEFT_PARENTHESIS))
        && tokens.distanceOnLine(closer) > 0;
  }

  /** simple-statement = variable ":=" expression | identifier arguments. */
  private StatementSyntax simpleStatement() {
    Token name = tokens.current();
    int faults = tokens.faults();
    StatementSyntax statement;
    Token second = tokens.peek(1);
    if (SELECTORS.contains(second.kind())) {
      ExpressionSyntax target = expressions.variable();
      tokens.expect(BECOMES);
      statement = new StatementSyntax.Assignment(name, target, expressions.expression());
    } else {
      statement = new StatementSyntax.ProcedureCall(tokens.advance(), expressions.arguments());
    }
    respellKeyword();
    if (!atEndOfStatement(second)) {
      reportTrailingToken(statement);
    }
    if (tokens.faults() == faults) {
      return statement;
    }
    skipRestOfStatement();
    return empty(name);
  }

  private boolean atEndOfStatement(Token second) {
    return tokens.atLandmark()
        || tokens.at(ELSE)
        || atEndOfSequence()
        || (tokens.at(IDENTIFIER)
            && (tokens.startsLine() || (tokens.peek(1).is(BECOMES) && !tokens.isStillAt(second))))
        || (tokens.startsLine() && atCaseLabel());
  }

  private void reportTrailingToken(StatementSyntax statement) {
    Token found = tokens.current();
    boolean call = statement instanceof StatementSyntax.ProcedureCall;
    if (tokens.atAny(COMPOUND_ASSIGNMENTS) && tokens.peek(1).is(EQUAL)) {
      tokens.error(ErrorKind.MISSING_BECOMES, "1974 Pascal assigns only with :=, as in I := I + 1");
    } else if (call && tokens.at(BECOMES)) {
      tokens.error(
          ErrorKind.BAD_VARIABLE,
          "a call cannot be assigned to; an index stands in brackets, as in A[I]");
    } else if (call && (tokens.at(COLON) || tokens.at(COMMA))) {
      tokens.unpaired(ErrorKind.MISSING_BECOMES, "':=' is expected, not " + found.describe());
    } else if (found.isWord("SHL") || found.isWord("SHR") || found.isWord("XOR")) {
      tokens.error(ErrorKind.ILLEGAL_SYMBOL, "1974 Pascal has no operator " + found.text());
    } else if (call && tokens.previous().is(IDENTIFIER) && !tokens.peek(1).is(LEFT_PARENTHESIS)) {
      tokens.expected(ErrorKind.MISSING_BECOMES, "':=', '(' or ';'");
    } else if (tokens.at(IDENTIFIER)) {
      tokens.missing(SEMICOLON);
    } else {
      tokens.error(ErrorKind.ILLEGAL_SYMBOL, found.describe() + " cannot stand here");
    }
  }

  private void skipRestOfStatement() {
    while (!tokens.atLandmark()
        && !tokens.at(ELSE)
        && !atEndOfSequence()
        && !(tokens.startsLine() && (tokens.peek(1).is(BECOMES) || atNextArm()))) {
      tokens.skip();
    }
  }

  /** if-statement = if expression then statement [else statement]. */
  private StatementSyntax ifStatement(Token word) {
    ExpressionSyntax condition = expressions.expressionBefore(THEN);
    StatementSyntax then = statement();
    StatementSyntax otherwise = null;
    if (tokens.accept(ELSE)) {
      otherwise = tokens.at(IF) ? elseIf() : statement();
    }
    return new StatementSyntax.If(word, condition, then, otherwise);
  }

  /** A chain of these is flat to its writer, so it may be far longer than a nest may be deep. */
  private StatementSyntax elseIf() {
    elseIfs.enter(tokens.current());
    StatementSyntax statement = ifStatement(tokens.advance());
    elseIfs.leave();
    return statement;
  }

  /** case-statement = case expression of [arm] {";" [arm]} end. */
  private StatementSyntax caseStatement() {
    Token word = tokens.advance();
    ExpressionSyntax selector = expressions.expressionBefore(OF);
    List<StatementSyntax.Arm> arms = new ArrayList<>();
    int outerColumn = armColumn;
    while (!atEndOfSequence()) {
      Token start = tokens.current();
      if (!tokens.accept(SEMICOLON)) {
        arms.add(arm());
        if (!atEndOfSequence() && !atDefaultArm() && !tokens.at(SEMICOLON)) {
          tokens.missing(SEMICOLON);
        }
      }
      if (tokens.isStillAt(start)) {
        tokens.skip();
      }
    }
    armColumn = outerColumn;
    if (!tokens.accept(END)) {
      tokens.unpaired(ErrorKind.MISSING_END, "the CASE on line " + word.line() + " has no END");
    }
    return new StatementSyntax.Case(word, selector, arms);
  }

  /** arm = case-labels statement. */
  private StatementSyntax.Arm arm() {
    Token first = tokens.current();
    if (atDefaultArm()) {
      tokens.error(
          ErrorKind.ILLEGAL_SYMBOL,
          "a 1974 CASE has no "
              + first.text()
              + " part; test the selector first, as in IF X IN [...] THEN CASE X OF ... END ELSE");
      tokens.skip();
      tokens.accept(COLON);
      return new StatementSyntax.Arm(List.of(), new StatementSyntax.Compound(first, sequence()));
    }
    if (tokens.atAny(KEYWORDS)
        || (tokens.at(IDENTIFIER) && !atCaseLabel() && !tokens.previous().is(OF))) {
      tokens.unpaired(
          ErrorKind.MISSING_END, "a case label or END is expected, not " + first.describe());
      tokens.suspectPairing();
      return new StatementSyntax.Arm(List.of(), statement());
    }
    armColumn = first.column();
    return new StatementSyntax.Arm(expressions.caseLabels(), statement());
  }

  private boolean atDefaultArm() {
    return tokens.at(ELSE) || (tokens.current().isWord("OTHERWISE") && !atCaseLabel());
  }

  /** repeat-statement = repeat sequence until expression. */
  private StatementSyntax repeatStatement() {
    Token word = tokens.advance();
    openRepeats++;
    List<StatementSyntax> statements = sequence();
    while (tokens.at(END)
        && (tokens.peek(1).is(UNTIL)
            || (tokens.peek(1).is(SEMICOLON) && tokens.peek(2).is(UNTIL)))) {
      tokens.unpaired(ErrorKind.MISSING_UNTIL, "this END has no BEGIN");
      tokens.skip();
      statements.addAll(sequence());
    }
    openRepeats--;
    Token until = tokens.current();
    ExpressionSyntax condition = new ExpressionSyntax.Broken(until);
    if (tokens.accept(UNTIL)) {
      condition = untilCondition();
    } else {
      tokens.unpaired(
          ErrorKind.MISSING_UNTIL,
          "the REPEAT on line " + word.line() + " has no UNTIL before " + until.describe());
      tokens.suspectPairing();
    }
    return new StatementSyntax.Repeat(
        word, new StatementSyntax.Compound(word, statements), until, condition);
  }

  private ExpressionSyntax untilCondition() {
    ExpressionSyntax condition = expressions.expression();
    if (atEndOfStatement(tokens.previous())) {
      return condition;
    }
    tokens.expected(ErrorKind.MISSING_SEMICOLON, "an operator or ';'");
    skipRestOfStatement();
    return new ExpressionSyntax.Broken(condition.at());
  }

  /** for-statement = for identifier ":=" expression (to | downto) expression do statement. */
  private StatementSyntax forStatement() {
    Token word = tokens.advance();
    int faults = tokens.faults();
    ExpressionSyntax control = expressions.variable();
    tokens.expect(BECOMES);
    ExpressionSyntax first = expressions.expression();
    tokens.respell(DOWNTO);
    boolean downward = tokens.accept(DOWNTO);
    if (!downward) {
      tokens.expect(TO);
    }
    ExpressionSyntax last = expressions.expressionBefore(DO);
    return tokens.faults() == faults
        ? new StatementSyntax.For(word, control, first, downward, last, statement())
        : statement();
  }

  /** with-statement = with variable {"," variable} do statement. */
  private StatementSyntax withStatement(Token word) {
    int faults = tokens.faults();
    ExpressionSyntax variable = expressions.variable();
    boolean more = tokens.accept(COMMA);
    if (!more) {
      tokens.expect(DO);
    }
    ExpressionSyntax record =
        tokens.faults() == faults ? variable : new ExpressionSyntax.Broken(word);
    if (!more) {
      return new StatementSyntax.With(word, record, statement());
    }
    nesting.enter(tokens.current());
    StatementSyntax inner = withStatement(word);
    nesting.leave();
    return new StatementSyntax.With(word, record, inner);
  }

  /** goto-statement = goto label. */
  private StatementSyntax gotoStatement() {
    Token word = tokens.advance();
    if (tokens.at(INTEGER)) {
      return new StatementSyntax.Goto(word, tokens.advance());
    }
    tokens.expected(ErrorKind.MISSING_INTEGER, "a label, which is a number,");
    skipRestOfStatement();
    return empty(word);
  }

  private static StatementSyntax empty(Token at) {
    return new StatementSyntax.Compound(at, List.of());
  }
}
