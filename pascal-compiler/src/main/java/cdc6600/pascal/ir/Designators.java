package cdc6600.pascal.ir;

import cdc6600.emulator.word.Word;
import cdc6600.pascal.library.FileVariable;
import cdc6600.pascal.library.RuntimeError;
import cdc6600.pascal.tree.ArrayType;
import cdc6600.pascal.tree.Constant;
import cdc6600.pascal.tree.Designator;
import cdc6600.pascal.tree.Expression;
import cdc6600.pascal.tree.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Lowers the selection of variables and of their parts, packed ones included. */
final class Designators {
  /** The most that the constant part of a subscript may move into an 18-bit displacement. */
  private static final long LARGEST_BIAS = 010000;

  private final Lowering routine;
  private final Builder code;
  private final Map<Integer, Place> aliases = new HashMap<>();

  /**
   * A variable, or some bits of a word.
   *
   * @param turn how far to the left the word must turn to bring the bits to its right end
   */
  record Access(Place place, Node turn, int bits, boolean signed) {
    boolean isPartWord() {
      return bits < Word.BITS;
    }
  }

  Designators(Lowering routine) {
    this.routine = routine;
    this.code = routine.code();
  }

  void bind(Designator.Alias alias, Designator variable) {
    aliases.put(alias.number(), place(variable));
  }

  /** The place of a variable or a string. */
  Place place(Expression variable) {
    if (variable instanceof Designator designator) {
      return access(designator).place();
    }
    Symbol literal = new Symbol.Literal(((Constant.Text) variable).words());
    return code.at(Region.FIXED, Displacement.of(literal));
  }

  Access access(Designator designator) {
    if (designator instanceof Designator.Selected selected) {
      Field field = selected.field();
      Place place = place(selected.record()).plus(field.offset());
      Node turn = code.number(Word.BITS - field.shift());
      return new Access(place, turn, field.bits(), field.type().signed());
    }
    if (designator instanceof Designator.Indexed indexed) {
      Place array = place(indexed.array());
      Node index = routine.expressions().value(indexed.index());
      return indexed.isPartWord()
          ? packedElement(array, indexed.arrayType(), index)
          : whole(element(array, indexed.arrayType(), index));
    }
    return whole(unselected(designator));
  }

  private Access whole(Place place) {
    return new Access(place, code.number(0), Word.BITS, false);
  }

  private Place unselected(Designator designator) {
    if (designator instanceof Designator.Whole whole) {
      return routine.variables().place(whole.variable());
    }
    if (designator instanceof Designator.Buffer buffer) {
      return place(buffer.file()).plus(FileVariable.WINDOW);
    }
    if (designator instanceof Designator.Referenced referenced) {
      return referenced(referenced);
    }
    return Objects.requireNonNull(aliases.get(((Designator.Alias) designator).number()));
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
    boolean signed = type.element().signed();
    if (index.isConstant() && new Range(low, type.index().high()).contains(index.number())) {
      long number = index.number() - low;
      Node turn = code.number((number % perWord + 1) * bits);
      return new Access(array.plus(number / perWord), turn, bits, signed);
    }
    Place place = array;
    Node turn = code.emit(Op.MULTIPLY, code.add(index, 1 - low), code.number(bits));
    if (type.words() > 1) {
      Node word = code.smallQuotient(code.add(index, -low), perWord);
      place = code.indexed(array, word);
      Node passed = code.emit(Op.MULTIPLY, word, code.number((long) perWord * bits));
      turn = code.emit(Op.SUBTRACT, turn, passed);
    }
    return new Access(place, turn, bits, signed);
  }

  Node read(Access access) {
    Node word = code.load(access.place());
    if (!access.isPartWord()) {
      return word;
    }
    Node turned = turn(word, access.turn());
    int rest = Word.BITS - access.bits();
    return access.signed()
        ? code.shift(code.rotate(turned, rest), rest)
        : code.lowBits(turned, access.bits());
  }

  void write(Access access, Node value) {
    if (!access.isPartWord()) {
      code.store(access.place(), value);
      return;
    }
    Node turned = turn(code.load(access.place()), access.turn());
    Node others = code.emit(Op.AND_NOT, turned, code.word(Word.ones(access.bits())));
    Node merged = code.emit(Op.OR, others, code.lowBits(value, access.bits()));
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
