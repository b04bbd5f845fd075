package cdc6600.pascal.ir;

import cdc6600.emulator.word.Word;
import cdc6600.pascal.tree.Type;

/**
 * A variable, or some bits of a word, and the code that reads and writes one word of it.
 *
 * @param turn how far to the left the word must turn to bring the bits to its right end
 */
record Access(Place place, Node turn, int bits, Type type) {
  boolean isPartWord() {
    return bits < Word.BITS;
  }

  /** This component, moved to the right by what lies before its structure in their word. */
  Access inside(Access structure, Builder code) {
    if (!structure.isPartWord()) {
      return this;
    }
    Node before = sum(code, structure.turn, code.number(-structure.bits));
    return new Access(place, sum(code, before, turn), bits, type);
  }

  Node read(Builder code) {
    Node word = code.load(place);
    if (!isPartWord()) {
      return word;
    }
    Node turned = turned(code, word, turn);
    int rest = Word.BITS - bits;
    if (type.signed()) {
      return code.shift(code.rotate(turned, rest), rest);
    }
    Node value = code.lowBits(turned, bits);
    return type.leftAligned() ? code.rotate(value, rest) : value;
  }

  void write(Builder code, Node value) {
    if (!isPartWord()) {
      code.store(place, value);
      return;
    }
    Node turned = turned(code, code.load(place), turn);
    Node others = code.emit(Op.AND_NOT, turned, code.word(Word.ones(bits)));
    Node atRight = type.leftAligned() ? code.rotate(value, bits) : value;
    Node merged = code.emit(Op.OR, others, code.lowBits(atRight, bits));
    Node back =
        turn.isConstant()
            ? code.number(Word.BITS - turn.number())
            : code.emit(Op.SUBTRACT, code.number(Word.BITS), turn);
    code.store(place, turned(code, merged, back));
  }

  private static Node sum(Builder code, Node a, Node b) {
    return a.isConstant() && b.isConstant()
        ? code.number(a.number() + b.number())
        : code.emit(Op.ADD, a, b);
  }

  private static Node turned(Builder code, Node word, Node places) {
    return places.isConstant()
        ? code.rotate(word, (int) places.number())
        : code.emit(Op.ROTATE, word, places);
  }
}
