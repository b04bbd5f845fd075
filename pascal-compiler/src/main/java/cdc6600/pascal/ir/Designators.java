package cdc6600.pascal.ir;

import cdc6600.emulator.word.Word;
import cdc6600.pascal.library.FileVariable;
import cdc6600.pascal.library.RuntimeError;
import cdc6600.pascal.tree.ArrayType;
import cdc6600.pascal.tree.Constant;
import cdc6600.pascal.tree.Designator;
import cdc6600.pascal.tree.Expression;
import cdc6600.pascal.tree.Field;
import cdc6600.pascal.tree.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Lowers the selection of variables and of their parts, packed ones included. */
final class Designators {
  /** The most that the constant part of a subscript may move into an 18-bit displacement. */
  private static final long LARGEST_BIAS = 010000;

  private final Lowering routine;
  private final Builder code;
  private final Map<Integer, Access> aliases = new HashMap<>();

  /**
   * A variable, or some bits of a word.
   *
   * @param turn how far to the left the word must turn to bring the bits to its right end
   */
  record Access(Place place, Node turn, int bits, Type type) {
    boolean isPartWord() {
      return bits < Word.BITS;
    }
  }

  Designators(Lowering routine) {
    this.routine = routine;
    this.code = routine.code();
  }

  void bind(Designator.Alias alias, Designator variable) {
    aliases.put(alias.number(), access(variable));
  }

  /** The place of a variable or a string; for a part of a word, that of a copy. */
  Place place(Expression variable) {
    if (variable instanceof Designator designator) {
      Access access = access(designator);
      if (!access.isPartWord()) {
        return access.place();
      }
      Place copy = code.scratch(1);
      code.store(copy, read(access));
      return copy;
    }
    Symbol literal = new Symbol.Literal(((Constant.Text) variable).words());
    return code.at(Region.FIXED, Displacement.of(literal));
  }

  Access access(Designator designator) {
    if (designator instanceof Designator.Selected selected) {
      Field field = selected.field();
      Access record = access(selected.record());
      Place place = record.place().plus(field.offset());
      Node turn = code.number(Word.BITS - field.shift());
      return inside(record, new Access(place, turn, field.bits(), field.type()));
    }
    if (designator instanceof Designator.Indexed indexed) {
      Access array = access(indexed.array());
      Node index = routine.expressions().value(indexed.index());
      return indexed.isPartWord()
          ? inside(array, packedElement(array.place(), indexed.arrayType(), index))
          : whole(element(array.place(), indexed.arrayType(), index), designator);
    }
    if (designator instanceof Designator.Alias alias) {
      return Objects.requireNonNull(aliases.get(alias.number()));
    }
    return whole(unselected(designator), designator);
  }

  private Access whole(Place place, Designator variable) {
    return new Access(place, code.number(0), Word.BITS, variable.type());
  }

  /** Moves a component to the right by what lies before its structure in their word. */
  private Access inside(Access structure, Access component) {
    if (!structure.isPartWord()) {
      return component;
    }
    Node turn = sum(sum(structure.turn(), code.number(-structure.bits())), component.turn());
    return new Access(component.place(), turn, component.bits(), component.type());
  }

  private Node sum(Node a, Node b) {
    return a.isConstant() && b.isConstant()
        ? code.number(a.number() + b.number())
        : code.emit(Op.ADD, a, b);
  }

  private Place unselected(Designator designator) {
    if (designator instanceof Designator.Whole whole) {
      return routine.variables().place(whole.variable());
    }
    if (designator instanceof Designator.Buffer buffer) {
      return place(buffer.file()).plus(FileVariable.WINDOW);
    }
    return referenced((Designator.Referenced) designator);
  }

  private Place referenced(Designator.Referenced referenced) {
    Node pointer = routine.expressions().value(referenced.pointer());
    if (referenced.tested()) {
      // One more than nil is negative in 18 bits, so a single jump catches that too.
      Node above = code.offset(pointer, Displacement.of(1));
      Node limit = routine.graph().stackLimit();
      code.check(Condition.NOT_LESS, limit, above, RuntimeError.POINTER, pointer);
    }
    Region region = routine.storage().program().library() ? Region.UNKNOWN : Region.HEAP;
    return new Place(region, pointer, Displacement.NONE);
  }

  private Place element(Place array, ArrayType type, Node index) {
    long low = type.index().low();
    long size = type.element().words();
    if (array.region() instanceof Cell) {
      return array;
    }
    if (index.isConstant() && new Range(low, type.index().high()).contains(index.number())) {
      return array.plus((index.number() - low) * size);
    }
    long bias = -low;
    Node variable = index;
    if ((index.op() == Op.ADD || index.op() == Op.SUBTRACT) && index.b().isConstant()) {
      bias += index.op() == Op.ADD ? index.b().number() : -index.b().number();
      variable = index.a();
    }
    if (size == 0 || Math.abs(bias) > LARGEST_BIAS / size) {
      variable = code.add(index, -low);
      bias = 0;
    }
    Node words = size == 1 ? variable : code.emit(Op.MULTIPLY, variable, code.number(size));
    return code.indexed(array, words).plus(bias * size);
  }

  private Access packedElement(Place array, ArrayType type, Node index) {
    long low = type.index().low();
    int bits = type.element().bits();
    int perWord = type.perWord();
    if (index.isConstant() && new Range(low, type.index().high()).contains(index.number())) {
      long number = index.number() - low;
      Node turn = code.number((number % perWord + 1) * bits);
      return new Access(array.plus(number / perWord), turn, bits, type.element());
    }
    Place place = array;
    Node turn = code.emit(Op.MULTIPLY, code.add(index, 1 - low), code.number(bits));
    if (type.words() > 1) {
      Node word = code.smallQuotient(code.add(index, -low), perWord);
      place = code.indexed(array, word);
      Node passed = code.emit(Op.MULTIPLY, word, code.number((long) perWord * bits));
      turn = code.emit(Op.SUBTRACT, turn, passed);
    }
    return new Access(place, turn, bits, type.element());
  }

  Node read(Access access) {
    Node word = code.load(access.place());
    if (!access.isPartWord()) {
      return word;
    }
    Node turned = turn(word, access.turn());
    int rest = Word.BITS - access.bits();
    if (access.type().signed()) {
      return code.shift(code.rotate(turned, rest), rest);
    }
    Node value = code.lowBits(turned, access.bits());
    return access.type().leftAligned() ? code.rotate(value, rest) : value;
  }

  void write(Access access, Node value) {
    if (!access.isPartWord()) {
      code.store(access.place(), value);
      return;
    }
    Node turned = turn(code.load(access.place()), access.turn());
    Node others = code.emit(Op.AND_NOT, turned, code.word(Word.ones(access.bits())));
    Node atRight = access.type().leftAligned() ? code.rotate(value, access.bits()) : value;
    Node merged = code.emit(Op.OR, others, code.lowBits(atRight, access.bits()));
    Node back =
        access.turn().isConstant()
            ? code.number(Word.BITS - access.turn().number())
            : code.emit(Op.SUBTRACT, code.number(Word.BITS), access.turn());
    code.store(access.place(), turn(merged, back));
  }

  private Node turn(Node word, Node places) {
    return places.isConstant()
        ? code.rotate(word, (int) places.number())
        : code.emit(Op.ROTATE, word, places);
  }

  /** Copies a structure: a short one word by word, a longer one in a loop of pairs. */
  void copy(Place from, Place to, int words) {
    int looped = words > 5 ? words & ~1 : 0;
    if (looped > 0) {
      Cell counter = code.temporary();
      Block loop = code.newBlock();
      Block done = code.newBlock();
      code.assign(counter, code.number(0));
      code.enter(loop);
      Node copied = code.fetch(counter);
      copyWords(code.indexed(from, copied), code.indexed(to, copied), 0, 2);
      Node next = code.assign(counter, code.add(copied, 2));
      code.branch(Condition.LESS, next, code.number(looped), loop, done);
      code.enter(done);
    }
    copyWords(from, to, looped, words);
  }

  /** Loads two words before it stores them, so that memory works on both at once. */
  private void copyWords(Place from, Place to, int first, int end) {
    for (int word = first; word < end; word += 2) {
      Node one = code.load(from.plus(word));
      Node other = word + 1 < end ? code.load(from.plus(word + 1)) : null;
      code.store(to.plus(word), one);
      if (other != null) {
        code.store(to.plus(word + 1), other);
      }
    }
  }
}
