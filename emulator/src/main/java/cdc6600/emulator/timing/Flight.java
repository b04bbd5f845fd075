package cdc6600.emulator.timing;

import cdc6600.emulator.instruction.Instruction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One instruction's way through the processor.
 *
 * @param serial its place among the instructions observed, from 0
 * @param unit null for a pass or a stop
 * @param turn the first cycle that the instruction before it left free for issue
 * @param result when its unit stores the result; for a jump, when it ends
 * @param finish when a load's word arrives, or the last cycle for which a store reserves its X
 *     register; else the result again
 * @param taken whether it is a jump that is taken
 */
public record Flight(
    long serial,
    int address,
    int parcel,
    long word,
    Demands demands,
    @Nullable FunctionalUnit unit,
    long turn,
    long issue,
    long start,
    long result,
    long finish,
    boolean taken,
    List<Wait> waits) {

  public Instruction instruction() {
    return Instruction.decode(word, parcel);
  }

  public Demands.Kind kind() {
    return demands.kind;
  }

  public boolean isJump() {
    return unit == FunctionalUnit.BRANCH;
  }

  public boolean isReference() {
    return kind() == Demands.Kind.LOAD || kind() == Demands.Kind.STORE;
  }

  /** The cycles that it takes to issue, one for each parcel. */
  public int issuing() {
    return unit == null ? 1 : demands.parcels;
  }

  /** The turn of the next instruction. The spans from turn to turn fill the processor's time. */
  public long nextTurn() {
    return isJump() ? result : issue + issuing();
  }

  /** The first cycle in which its unit can take another instruction. */
  public long unitFree() {
    return isJump() ? result : result + 1;
  }

  /** The registers that the textbooks call Fj and Fk. One that it lacks has an empty name. */
  public List<String> operands() {
    return List.of(Demands.name(demands.firstOperand), Demands.name(demands.secondOperand));
  }

  /** The registers that it reserves. The second is Xi of a load or store, or Bj. */
  public List<String> results() {
    if (unit == null || isJump()) {
      return List.of();
    }
    return demands.result == demands.secondResult
        ? List.of(Demands.name(demands.result))
        : List.of(Demands.name(demands.result), Demands.name(demands.secondResult));
  }
}
