package cdc6600.pascal.allocator;

import cdc6600.pascal.ir.Node;
import cdc6600.pascal.ir.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the X and B registers hold at one place. A value is in one register at most. */
final class RegisterFile {
  private final @Nullable Node[] values = new Node[RegisterSets.X_AND_B];
  private int occupied;
  private int dirty;

  RegisterFile copy() {
    RegisterFile copy = new RegisterFile();
    System.arraycopy(values, 0, copy.values, 0, values.length);
    copy.occupied = occupied;
    copy.dirty = dirty;
    return copy;
  }

  /** The set of the registers that hold something. */
  int occupied() {
    return occupied;
  }

  /** Those registers, in a list that later changes leave alone. */
  List<Register> inUse() {
    List<Register> registers = new ArrayList<>(Integer.bitCount(occupied));
    for (int rest = occupied; rest != 0; rest &= rest - 1) {
      registers.add(RegisterSets.first(rest));
    }
    return registers;
  }

  boolean isFree(Register register) {
    return !RegisterSets.contains(occupied, register);
  }

  Node valueIn(Register register) {
    return Objects.requireNonNull(values[register.index()]);
  }

  @Nullable Register find(Node value) {
    for (int rest = occupied; rest != 0; rest &= rest - 1) {
      if (values[Integer.numberOfTrailingZeros(rest)] == value) {
        return RegisterSets.first(rest);
      }
    }
    return null;
  }

  /** Like {@link #find}, but also knows of B0, B1, B4 and B6. */
  @Nullable Register findAnywhere(Node value) {
    return switch (value.op()) {
      case STACK_TOP -> Register.B6;
      case STACK_LIMIT -> Register.B4;
      default -> value.is(0) ? Register.B0 : value.is(1) ? Register.B1 : find(value);
    };
  }

  /** Whether the register has the only copy of its value. */
  boolean isDirty(Register register) {
    return RegisterSets.contains(dirty, register);
  }

  void put(Register register, Node value, boolean onlyCopy) {
    values[register.index()] = value;
    occupied |= register.bit();
    dirty = onlyCopy ? dirty | register.bit() : dirty & ~register.bit();
  }

  void clear(Register register) {
    values[register.index()] = null;
    occupied &= ~register.bit();
    dirty &= ~register.bit();
  }
}
