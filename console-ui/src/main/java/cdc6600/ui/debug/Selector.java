package cdc6600.ui.debug;

import static cdc6600.ui.debug.BadCommand.quote;

import cdc6600.pascal.library.FileVariable;
import cdc6600.pascal.tree.ArrayType;
import cdc6600.pascal.tree.Field;
import cdc6600.pascal.tree.FileType;
import cdc6600.pascal.tree.OrdinalType;
import cdc6600.pascal.tree.PointerType;
import cdc6600.pascal.tree.RecordType;
import cdc6600.pascal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a variable with its indices, fields and arrows, such as {@code list^.name[i]}. */
final class Selector {
  private static final Pattern TOKEN =
      Pattern.compile("\\s*([A-Za-z][A-Za-z0-9]*|-?\\d{1,18}|'.'|\\.\\.|\\S)");
  private static final List<String> ARROWS = List.of("^", "↑", "@");
  private static final int MOST_TOKENS = 500;

  private final Variables variables;
  private final ValueWriter writer;
  private final List<String> tokens = new ArrayList<>();
  private int next;

  /** What a closing {@code [low..high]} shows, if there is one. */
  private @Nullable String slice;

  Selector(String text, Variables variables, ValueWriter writer) throws BadCommand {
    this.variables = variables;
    this.writer = writer;
    TOKEN
        .matcher(text.toUpperCase(Locale.ROOT))
        .results()
        .forEach(found -> tokens.add(found.group(1)));
    if (tokens.size() > MOST_TOKENS) {
      throw new BadCommand("a variable may have at most " + MOST_TOKENS + " symbols");
    }
  }

  /** The name of the variable at which it starts. */
  String root() {
    return tokens.get(0);
  }

  String value() throws BadCommand {
    Datum datum = datum();
    return slice != null ? slice : writer.text(datum);
  }

  Datum datum() throws BadCommand {
    Datum datum = designator();
    if (next < tokens.size()) {
      throw new BadCommand("unexpected " + quote(tokens.get(next)) + " after " + soFar(0));
    }
    return datum;
  }

  private Datum designator() throws BadCommand {
    int first = next;
    String name = take("a variable");
    Optional<Variable> variable = variables.find(name);
    if (variable.isEmpty()) {
      throw new BadCommand("there is no variable " + quote(name) + " here");
    }
    Datum datum = variables.datum(variable.get());
    while (slice == null) {
      String text = soFar(first);
      if (accept(".")) {
        datum = field(datum, text);
      } else if (accept("[")) {
        do {
          datum = element(datum, text);
        } while (slice == null && accept(","));
        if (!accept("]")) {
          throw new BadCommand("expected ] after " + soFar(first));
        }
      } else if (next < tokens.size() && ARROWS.contains(tokens.get(next))) {
        next++;
        datum = target(datum, text);
      } else {
        break;
      }
    }
    return datum;
  }

  private Datum field(Datum datum, String text) throws BadCommand {
    String name = take("a field");
    Field field = datum.type() instanceof RecordType record ? record.fields().get(name) : null;
    if (field == null) {
      throw new BadCommand(text + " has no field " + quote(name));
    }
    return datum.field(field);
  }

  private Datum target(Datum datum, String text) throws BadCommand {
    if (datum.type() instanceof PointerType pointer) {
      return variables.target(pointer.target(), datum.word(), text);
    } else if (datum.type() instanceof FileType file) {
      return Datum.at(file.component(), datum.words(), datum.address() + FileVariable.WINDOW);
    }
    throw new BadCommand(text + " is neither a pointer nor a file");
  }

  private Datum element(Datum datum, String text) throws BadCommand {
    if (!(datum.type() instanceof ArrayType array)) {
      throw new BadCommand("too many indices for " + text);
    }
    int index = index(array.index());
    if (accept("..")) {
      slice = writer.elements(datum, array, index, index(array.index()) + 1);
      return datum;
    }
    return datum.element(array, index);
  }

  /** A number, a variable or a constant of the type, counted from the type's first value. */
  private int index(OrdinalType type) throws BadCommand {
    String token = take("an index");
    long value;
    if (token.matches("-?\\d+")) {
      value = Long.parseLong(token);
    } else if (variables.find(token).isPresent()) {
      next--;
      value = designator().number();
    } else {
      value = constant(type.base(), token);
    }
    if (value < type.low() || value > type.high()) {
      throw new BadCommand(
          "index "
              + writer.ordinal(type, value)
              + " is not in "
              + writer.ordinal(type, type.low())
              + ".."
              + writer.ordinal(type, type.high()));
    }
    return (int) (value - type.low());
  }

  private long constant(OrdinalType type, String token) throws BadCommand {
    for (long value = 0; type != OrdinalType.Standard.INTEGER && value <= type.high(); value++) {
      if (writer.ordinal(type, value).equals(token)) {
        return value;
      }
    }
    throw new BadCommand(quote(token) + " is neither a variable nor a value of the index type");
  }

  private boolean accept(String token) {
    boolean found = next < tokens.size() && tokens.get(next).equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private String take(String wanted) throws BadCommand {
    if (next == tokens.size()) {
      throw new BadCommand("expected " + wanted + " after " + soFar(0));
    }
    return tokens.get(next++);
  }

  private String soFar(int first) {
    return String.join("", tokens.subList(first, next));
  }
}
