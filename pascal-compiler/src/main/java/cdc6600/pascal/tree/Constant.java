package cdc6600.pascal.tree;

import java.util.List;

/** A value known at compile time. */
public sealed interface Constant extends Expression {
  /** An integer, Boolean, character or enumerated value, as a number and not yet a word. */
  record Ordinal(long value, OrdinalType type) implements Constant {
    /** The integer of this value. */
    public static Ordinal integer(long value) {
      return new Ordinal(value, OrdinalType.Standard.INTEGER);
    }
  }

  /** A real, as the machine's word. */
  record Real(long word) implements Constant {
    @Override
    public Type type() {
      return Primitive.REAL;
    }
  }

  /** A set, as the machine's word. */
  record Members(long word, SetType type) implements Constant {}

  /** A string, ten display codes to a word from the left, with zeros after the last. */
  record Text(List<Long> words, ArrayType type) implements Constant {}

  /** The pointer to nothing. */
  record Nil() implements Constant {
    @Override
    public Type type() {
      return Primitive.NIL;
    }
  }
}
