package cdc6600.scope.compass;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The symbols of one pass, backed by those of the pass before for forward references. */
final class SymbolTable {
  /** A symbol's value; SET makes one that may change. */
  record Symbol(Value value, boolean redefinable, Statement.Place place) {}

  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<String, Symbol> earlier;
  private final Map<String, Long> predefined;
  private String qualifier = "";

  SymbolTable(Map<String, Symbol> earlier, Map<String, Long> predefined) {
    this.earlier = earlier;
    this.predefined = predefined;
  }

  String qualifier() {
    return qualifier;
  }

  void qualify(String name) {
    qualifier = name;
  }

  void define(String name, Symbol symbol) {
    Symbol old = symbols.get(key(qualifier, name));
    if (old == null || (old.redefinable() && symbol.redefinable())) {
      symbols.put(key(qualifier, name), symbol);
    } else if (old.redefinable() != symbol.redefinable() || !old.value().equals(symbol.value())) {
      Statement.Place place = old.place();
      throw new StatementException(
          name + " IS ALREADY DEFINED, AT LINE " + place.line() + " OF " + place.source());
    }
  }

  /** Returns the value of a symbol defined anywhere in the program, or null. */
  @Nullable Value valueOf(@Nullable String explicitQualifier, String name) {
    Symbol symbol = anywhere(key(explicitQualifier == null ? qualifier : explicitQualifier, name));
    if (symbol == null && explicitQualifier == null) {
      symbol = anywhere(name);
    }
    if (symbol != null) {
      return symbol.value();
    }
    Long number = predefined.get(name);
    return number == null ? null : Value.of(number);
  }

  /** Tells whether a statement before this one has defined the symbol. */
  boolean isDefined(@Nullable String explicitQualifier, String name) {
    return soFar(explicitQualifier, name) != null || predefined.containsKey(name);
  }

  boolean isRedefinable(String name) {
    Symbol symbol = soFar(null, name);
    return symbol != null && symbol.redefinable();
  }

  private @Nullable Symbol soFar(@Nullable String explicitQualifier, String name) {
    Symbol symbol =
        symbols.get(key(explicitQualifier == null ? qualifier : explicitQualifier, name));
    return symbol == null && explicitQualifier == null ? symbols.get(name) : symbol;
  }

  private @Nullable Symbol anywhere(String key) {
    Symbol symbol = symbols.get(key);
    if (symbol != null) {
      return symbol;
    }
    Symbol forward = earlier.get(key);
    return forward == null || forward.redefinable() ? null : forward;
  }

  private static String key(String qualifier, String name) {
    return qualifier.isEmpty() ? name : "/" + qualifier + "/" + name;
  }

  /** Returns this pass's symbols in order of definition; qualified ones as {@code /Q/NAME}. */
  Map<String, Symbol> all() {
    return symbols;
  }

  Map<String, Long> numbers() {
    Map<String, Long> numbers = new HashMap<>();
    symbols.forEach((name, symbol) -> numbers.put(name, symbol.value().number()));
    return Map.copyOf(numbers);
  }
}
