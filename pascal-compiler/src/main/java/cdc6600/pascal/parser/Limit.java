package cdc6600.pascal.parser;

import cdc6600.pascal.diagnostic.Diagnostics;
import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.diagnostic.Place;

/** Counts something that makes the tree deeper, and stops the compilation before a stack would. */
final class Limit {
  private final Diagnostics diagnostics;
  private final int most;
  private final ErrorKind kind;
  private final String what;
  private int count;

  private Limit(Diagnostics diagnostics, int most, ErrorKind kind, String what) {
    this.diagnostics = diagnostics;
    this.most = most;
    this.kind = kind;
    this.what = what;
  }

  static Limit ofRoutines(Diagnostics diagnostics) {
    return new Limit(
        diagnostics, 100, ErrorKind.ROUTINES_TOO_DEEP, "levels of nested procedures and functions");
  }

  static Limit ofStatements(Diagnostics diagnostics) {
    return new Limit(diagnostics, 500, ErrorKind.NESTED_TOO_DEEPLY, "levels of nested statements");
  }

  static Limit ofElseIfs(Diagnostics diagnostics) {
    return new Limit(
        diagnostics, 5000, ErrorKind.NESTED_TOO_DEEPLY, "ELSE IF branches nested in one statement");
  }

  static Limit ofTypes(Diagnostics diagnostics) {
    return new Limit(diagnostics, 500, ErrorKind.NESTED_TOO_DEEPLY, "levels of nested types");
  }

  static Limit ofFactors(Diagnostics diagnostics) {
    return new Limit(
        diagnostics,
        500,
        ErrorKind.EXPRESSION_TOO_COMPLICATED,
        "levels of nesting in one expression");
  }

  static Limit ofOperators(Diagnostics diagnostics) {
    return new Limit(
        diagnostics, 5000, ErrorKind.EXPRESSION_TOO_COMPLICATED, "operators in one expression");
  }

  void enter(Place place) {
    if (++count > most) {
      throw diagnostics.abandon(place, kind, "more than " + most + " " + what);
    }
  }

  void leave() {
    count--;
  }

  boolean isIdle() {
    return count == 0;
  }

  void reset() {
    count = 0;
  }
}
