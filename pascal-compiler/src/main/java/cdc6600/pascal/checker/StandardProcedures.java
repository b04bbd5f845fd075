package cdc6600.pascal.checker;

import cdc6600.pascal.diagnostic.ErrorKind;
import cdc6600.pascal.parser.ExpressionSyntax;
import cdc6600.pascal.scanner.Token;
import cdc6600.pascal.tree.ArrayType;
import cdc6600.pascal.tree.Constant;
import cdc6600.pascal.tree.Designator;
import cdc6600.pascal.tree.Expression;
import cdc6600.pascal.tree.FieldList;
import cdc6600.pascal.tree.PointerType;
import cdc6600.pascal.tree.Primitive;
import cdc6600.pascal.tree.RecordType;
import cdc6600.pascal.tree.StandardFunction;
import cdc6600.pascal.tree.StandardProcedure;
import cdc6600.pascal.tree.Statement;
import cdc6600.pascal.tree.Type;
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
      case PACK -> new Packing(context, expressions, name, arguments).pack();
      case UNPACK -> new Packing(context, expressions, name, arguments).unpack();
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
            : new FieldList(List.of(), null, null, List.of(), target.words());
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
          .orElse(new FieldList(List.of(), null, null, List.of(), fields.words()));
    } else if (!Types.isUnknown(tag.type()) && !Types.isUnknown(tagType)) {
      context.error(
          syntax.at(),
          ErrorKind.STANDARD_PROCEDURE_ARGUMENT,
          name.text() + " needs a constant of " + context.describe(tagType) + " for the tag");
    }
    return null;
  }

  private Statement library(StandardProcedure procedure, Expression... values) {
    return new Statement.StandardCall(name.line(), procedure, List.of(values));
  }

  private Statement nothing() {
    return new Statement.Sequence(name.line(), List.of());
  }
}
