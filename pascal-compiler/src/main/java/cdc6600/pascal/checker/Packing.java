package cdc6600.pascal.checker;

import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.parser.ExpressionSyntax;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.tree.ArrayType;
import cdc6600.pascal.tree.Constant;
import cdc6600.pascal.tree.Designator;
import cdc6600.pascal.tree.Expression;
import cdc6600.pascal.tree.Expression.RangeTest;
import cdc6600.pascal.tree.OrdinalType;
import cdc6600.pascal.tree.Statement;
import cdc6600.pascal.tree.Variable;
import java.util.List;
import java.util.function.Function;

/** Turns one call of {@code pack} or {@code unpack} into the for statement that defines it. */
final class Packing extends StandardArguments {
  private final int line;

  Packing(
      Context context,
      ExpressionChecker expressions,
      Token name,
      List<ExpressionSyntax> arguments) {
    super(context, expressions, name, arguments, ErrorKind.STANDARD_PROCEDURE_ARGUMENT);
    this.line = name.line();
  }

  /** {@code pack(a, i, z)}. */
  Statement pack() {
    Designator loose = array(0, false);
    Designator packed = array(2, true);
    Expression offset = offset(loose, 1, packed, 2);
    return fixed(loose, a -> saved(offset, shift -> fixed(packed, z -> copy(a, shift, z, true))));
  }

  /** {@code unpack(z, a, i)}. */
  Statement unpack() {
    Designator packed = array(0, true);
    Designator loose = array(1, false);
    Expression offset = offset(loose, 2, packed, 0);
    return fixed(packed, z -> fixed(loose, a -> saved(offset, shift -> copy(a, shift, z, false))));
  }

  private Designator array(int n, boolean packed) {
    return variable(
        n,
        type -> type instanceof ArrayType array && array.packed() == packed,
        packed ? "a packed array" : "an array that is not packed");
  }

  /** What turns an index of the packed array into one of the other. */
  private Expression offset(Designator loose, int startAt, Designator packed, int packedAt) {
    if (!(loose.type() instanceof ArrayType a && packed.type() instanceof ArrayType z)) {
      return Context.WRONG;
    }
    Expression start =
        value(
            startAt,
            type -> Compatibility.compatible(type, a.index()),
            "an index of " + context.describe(a.index()));
    if (!Compatibility.compatible(a.element(), z.element())
        || z.containsFile()
        || z.length() > a.length()) {
      return refuse(
          arguments.get(packedAt),
          "a packed array of at most "
              + a.length()
              + " elements of "
              + context.describe(a.element())
              + ", without files",
          z);
    }
    Expression first =
        conversions.within(
            start,
            a.index().low(),
            a.index().high() - z.length() + 1,
            RangeTest.Cause.INDEX,
            arguments.get(startAt));
    return Folder.add(first, Constant.Ordinal.integer(-z.index().low()));
  }

  private Statement fixed(Designator variable, Function<Designator, Statement> body) {
    return context.aliases().fix(line, variable, body);
  }

  private Statement saved(Expression value, Function<Expression, Statement> body) {
    if (Types.isUnknown(value.type())) {
      return new Statement.Sequence(line, List.of());
    }
    if (value instanceof Constant) {
      return body.apply(value);
    }
    Designator saved = new Designator.Whole(temporary());
    return new Statement.Sequence(
        line, List.of(new Statement.Assignment(line, saved, value), body.apply(saved)));
  }

  private Statement copy(Designator loose, Expression offset, Designator packed, boolean packing) {
    ArrayType packedType = (ArrayType) packed.type();
    Variable counter = temporary();
    Designator index = new Designator.Whole(counter);
    Designator looseElement =
        new Designator.Indexed(loose, (ArrayType) loose.type(), Folder.add(index, offset));
    Designator packedElement = new Designator.Indexed(packed, packedType, index);
    Designator target = packing ? packedElement : looseElement;
    Expression value =
        conversions.convert(
            packing ? looseElement : packedElement, target.type(), arguments.get(0));
    OrdinalType range = packedType.index();
    return new Statement.For(
        line,
        counter,
        Constant.Ordinal.integer(range.low()),
        Constant.Ordinal.integer(range.high()),
        false,
        false,
        new Statement.Assignment(line, target, value));
  }

  private Variable temporary() {
    Variable variable =
        new Variable(
            name.text(),
            OrdinalType.Standard.INTEGER,
            Variable.Kind.TEMPORARY,
            context.routine(),
            line);
    context.routine().add(variable);
    return variable;
  }
}
