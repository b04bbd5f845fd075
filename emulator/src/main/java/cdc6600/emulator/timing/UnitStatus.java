package cdc6600.emulator.timing;

/**
 * What the scoreboard knows of one functional unit. Its group shares an operand trunk and a result
 * trunk, each of which serves one unit in a cycle.
 */
final class UnitStatus {
  static final int GROUP = 4;

  /** When its latest instruction reads its operands. */
  long start;

  /** When its latest instruction stores its result. */
  long result;

  // The rest of its group. A smaller group is made up with units that never run.
  private UnitStatus rivalA = this;
  private UnitStatus rivalB = this;
  private UnitStatus rivalC = this;

  /** Makes groups of four, each of the units whose numbers differ only in the low two bits. */
  static UnitStatus[] inGroups(int count) {
    UnitStatus[] units = new UnitStatus[count];
    for (int n = 0; n < count; n++) {
      units[n] = new UnitStatus();
    }
    for (int n = 0; n < count; n++) {
      units[n].rivalA = units[n ^ 1];
      units[n].rivalB = units[n ^ 2];
      units[n].rivalC = units[n ^ 3];
    }
    return units;
  }

  /** Takes the first cycle of the operand trunk that no earlier instruction has. */
  long readOperands(long cycle) {
    if (cycle == rivalA.start || cycle == rivalB.start || cycle == rivalC.start) {
      return readOperands(cycle + 1);
    }
    start = cycle;
    return cycle;
  }

  /** Takes the first cycle of the result trunk that no earlier instruction has. */
  long storeResult(long cycle) {
    if (cycle == rivalA.result || cycle == rivalB.result || cycle == rivalC.result) {
      return storeResult(cycle + 1);
    }
    result = cycle;
    return cycle;
  }
}
