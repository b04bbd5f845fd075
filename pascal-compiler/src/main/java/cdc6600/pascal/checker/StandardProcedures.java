package cdc6600.pascal.checker;

import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.parser.ExpressionSyntax;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.tree.ArrayType;
import cdc6600.pascal.tree.Constant;
import cdc6600.pascal.tree.Designator;
import cdc6600.pascal.tree.Expression;
import cdc6600.pascal.tree.Expression.RangeTest;
import cdc6600.pascal.tree.FieldList;
import cdc6600.pascal.tree.OrdinalType;
import cdc6600.pascal.tree.PointerType;
import cdc6600.pascal.tree.Primitive;
import cdc6600.pascal.tree.RecordType;
import cdc6600.pascal.tree.StandardFunction;
import cdc6600.pascal.tree.StandardProcedure;
import cdc6600.pascal.tree.Statement;
import cdc6600.pascal.tree.Type;
import cdc6600.pascal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks one call of a standard procedure. */
final class StandardProcedures extends StandardArguments {
  StandardProcedures(
      Context context,
      ExpressionChecker expressions,
      Token name,
      List<ExpressionSyntax> arguments) {
    super(context, expressions, name, arguments, ErrorKind.STANDARD_PROCEDURE_ARGUMENT);
  }

  Statement call(Predefined.Procedure procedure) {
    if (!suit(procedure)) {
      return nothing();
    }
    return switch (procedure) {
      case GET -> library(StandardProcedure.GET, file());
      case PUT -> library(StandardProcedure.PUT, file());
      case RESET -> library(StandardProcedure.RESET, file());
      case REWRITE ->
          arguments.size() == 1
              ? library(StandardProcedure.REWRITE, file())
              : library(StandardProcedure.REWRITE_SEGMENT, segmentedFile(), integer(1));
      case GETSEG ->
          library(
              StandardProcedure.GETSEG,
              segmentedFile(),
              arguments.size() == 1 ? Constant.Ordinal.integer(1) : integer(1));
      case PUTSEG -> library(StandardProcedure.PUTSEG, segmentedFile());
      case READ, READLN, WRITE, WRITELN ->
          new Transfers(context, expressions, name, arguments).call(procedure);
      case PAGE ->
          library(
              StandardProcedure.PAGE,
              arguments.isEmpty()
                  ? expressions.standardFile(ProgramFiles.OUTPUT, name)
                  : textFile());
      case LINELIMIT -> library(StandardProcedure.LINELIMIT, textFile(), integer(1));
      case NEW -> allocate();
      case DISPOSE -> dispose();
      case PACK -> copy(0, 1, 2, true);
      case UNPACK -> copy(1, 2, 0, false);
      case DATE -> stamp(StandardFunction.DATE);
      case TIME -> stamp(StandardFunction.TIME);
      case MESSAGE -> library(StandardProcedure.MESSAGE, value(0, Types::isString, "a string"));
      case HALT -> library(StandardProcedure.HALT);
    };
  }

  private Statement stamp(StandardFunction function) {
    Designator target =
        variable(0, type -> Compatibility.compatible(type, ArrayType.ALFA), "an ALFA");
    return new Statement.Assignment(
        name.line(), target, new Expression.StandardCall(function, List.of(), ArrayType.ALFA));
  }

  private Statement allocate() {
    Designator pointer = variable(0, type -> type instanceof PointerType, "a pointer");
    return new Statement.Assignment(
        name.line(),
        pointer,
        new Expression.StandardCall(StandardFunction.NEW, List.of(size(pointer)), pointer.type()));
  }

  private Statement dispose() {
    Expression pointer = value(0, type -> type instanceof PointerType, "a pointer");
    return library(StandardProcedure.DISPOSE, pointer, size(pointer));
  }

  /** The words of a pointer's target, with the variants that the other arguments select. */
  private Expression size(Expression pointer) {
    Type target = pointer.type() instanceof PointerType type ? type.target() : Primitive.UNKNOWN;
    FieldList fields =
        target instanceof RecordType record
            ? record.layout()
            : new FieldList(List.of(), null, List.of(), target.words());
    for (int n = 1; n < arguments.size() && !Types.isUnknown(target); n++) {
      FieldList selected = variant(fields, arguments.get(n));
      if (selected == null) {
        return Context.WRONG;
      }
      fields = selected;
    }
    return Constant.Ordinal.integer(fields.words());
  }

  private @Nullable FieldList variant(FieldList fields, ExpressionSyntax syntax) {
    Expression tag = expressions.expression(syntax);
    Type tagType = fields.tagType();
    if (tagType == null) {
      context.error(
          syntax.at(),
          ErrorKind.NO_SUCH_VARIANT,
          "there is no variant part left for this value to select from");
    } else if (Types.isReal(tag.type()) || Types.isString(tag.type())) {
      context.wrongType(
          syntax.at(),
          ErrorKind.TAG_REAL_OR_STRING,
          "the tag must be " + context.describe(tagType),
          tag.type());
    } else if (tag instanceof Constant.Ordinal constant
        && Compatibility.compatible(tagType, tag.type())) {
      // A value without a variant of its own has an empty one, for which the whole is room enough.
      return fields.variants().stream()
          .filter(variant -> variant.labels().contains(constant.value()))
          .map(FieldList.Variant::fields)
          .findFirst()
          .orElse(new FieldList(List.of(), null, List.of(), fields.words()));
    } else if (!Types.isUnknown(tag.type()) && !Types.isUnknown(tagType)) {
      context.error(
          syntax.at(),
          ErrorKind.STANDARD_PROCEDURE_ARGUMENT,
          name.text() + " needs a constant of " + context.describe(tagType) + " for the tag");
    }
    return null;
  }

  /** Checks {@code pack} or {@code unpack}, given where each has its three arguments. */
  private Statement copy(int looseAt, int startAt, int packedAt, boolean packing) {
    Designator loose =
        variable(
            looseAt,
            type -> type instanceof ArrayType array && !array.packed(),
            "an array that is not packed");
    Designator packed =
        variable(
            packedAt, type -> type instanceof ArrayType array && array.packed(), "a packed array");
    if (!(loose.type() instanceof ArrayType a && packed.type() instanceof ArrayType z)) {
      return nothing();
    }
    Expression start =
        value(
            startAt,
            type -> Compatibility.compatible(type, a.index()),
            "an index of " + context.describe(a.index()));
    if (!Compatibility.compatible(a.element(), z.element())
        || z.containsFile()
        || z.length() > a.length()) {
      refuse(
          arguments.get(packedAt),
          "a packed array of at most "
              + a.length()
              + " elements of "
              + context.describe(a.element())
              + ", without files",
          z);
      return nothing();
    }
    Expression first =
        conversions.within(
            start,
            a.index().low(),
            a.index().high() - z.length() + 1,
            RangeTest.Cause.INDEX,
            arguments.get(startAt));
    Aliases aliases = context.aliases();
    return aliases.fix(
        name.line(),
        loose,
        from -> aliases.fix(name.line(), packed, to -> copyLoop(from, first, to, packing)));
  }

  /** The for statement by which the Report defines {@code pack} and {@code unpack}. */
  private Statement copyLoop(
      Designator loose, Expression start, Designator packed, boolean packing) {
    ArrayType packedType = (ArrayType) packed.type();
    OrdinalType range = packedType.index();
    List<Statement> steps = new ArrayList<>();
    Expression offset = Folder.add(start, Constant.Ordinal.integer(-range.low()));
    if (!(offset instanceof Constant)) {
      Designator saved = new Designator.Whole(temporary());
      steps.add(new Statement.Assignment(name.line(), saved, offset));
      offset = saved;
    }
    Variable counter = temporary();
    Designator index = new Designator.Whole(counter);
    Designator looseElement =
        new Designator.Indexed(loose, (ArrayType) loose.type(), Folder.add(index, offset));
    Designator packedElement = new Designator.Indexed(packed, packedType, index);
    Designator target = packing ? packedElement : looseElement;
    Expression value =
        conversions.convert(
            packing ? looseElement : packedElement, target.type(), arguments.get(0));
    steps.add(
        new Statement.For(
            name.line(),
            counter,
            Constant.Ordinal.integer(range.low()),
            Constant.Ordinal.integer(range.high()),
            false,
            false,
            new Statement.Assignment(name.line(), target, value)));
    return new Statement.Sequence(name.line(), steps);
  }

  private Variable temporary() {
    Variable variable =
        new Variable(
            name.text(),
            OrdinalType.Standard.INTEGER,
            Variable.Kind.TEMPORARY,
            context.routine(),
            name.line());
    context.routine().add(variable);
    return variable;
  }

  private Statement library(StandardProcedure procedure, Expression... values) {
    return new Statement.StandardCall(name.line(), procedure, List.of(values));
  }

  private Statement nothing() {
    return new Statement.Sequence(name.line(), List.of());
  }
}
