package cdc6600.emulator.timing;

import cdc6600.emulator.instruction.Unit;
import java.util.List;

/** The ten units. */
public enum FunctionalUnit {
  BRANCH("Branch", Unit.BRANCH),
  BOOLEAN("Boolean", Unit.BOOLEAN),
  SHIFT("Shift", Unit.SHIFT),
  ADD("Add", Unit.ADD),
  LONG_ADD("Long add", Unit.LONG_ADD),
  MULTIPLY_1("Multiply 1", Unit.MULTIPLY),
  MULTIPLY_2("Multiply 2", Unit.MULTIPLY),
  DIVIDE("Divide", Unit.DIVIDE),
  INCREMENT_1("Increment 1", Unit.INCREMENT),
  INCREMENT_2("Increment 2", Unit.INCREMENT);

  private static final List<FunctionalUnit> ALL = List.of(values());

  private final String title;
  private final Unit kind;

  FunctionalUnit(String title, Unit kind) {
    this.title = title;
    this.kind = kind;
  }

  /** The first unit of a kind, or the second. */
  static FunctionalUnit of(Unit kind, boolean second) {
    int first = 0;
    while (ALL.get(first).kind != kind) {
      first++;
    }
    return ALL.get(second ? first + 1 : first);
  }

  public String title() {
    return title;
  }
}
