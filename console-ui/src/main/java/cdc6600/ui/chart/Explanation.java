package cdc6600.ui.chart;

import cdc6600.emulator.timing.Demands;
import cdc6600.emulator.timing.Flight;
import cdc6600.emulator.timing.Wait;

/** Says in a sentence why an instruction waited. */
final class Explanation {
  private Explanation() {}

  static String of(Stretch stretch, Row row, Wait wait) {
    String culprit =
        stretch
            .culprit(wait)
            .map(other -> other.instruction() + " (row " + other.number() + ")")
            .orElse("an earlier instruction");
    return switch (wait.cause()) {
      case UNIT_BUSY ->
          "It cannot issue until " + culprit + " leaves " + unit(stretch, row, wait) + ".";
      case RESULT_REGISTER ->
          "It cannot issue while " + culprit + " has " + wait.register() + " reserved.";
      case OPERAND ->
          "It waits in its unit for " + wait.register() + ", which " + culprit + " will deliver.";
      case THIRD_ORDER ->
          "It may not replace "
              + wait.register()
              + " until "
              + culprit
              + " has read the old value.";
      case TRUNK ->
          "Its unit shares the "
              + (wait.to() <= row.flight().start() ? "operand" : "result")
              + " trunk with that of "
              + culprit
              + ", which is older.";
      case BANK ->
          "Its address must follow that of "
              + culprit
              + " through the stunt box, and find its bank free.";
      case FETCH -> "Its word is new to the instruction stack, and has yet to come from memory.";
      case BRANCH -> "Nothing issues behind a jump. This one is " + jump(row.flight()) + ".";
    };
  }

  private static String unit(Stretch stretch, Row row, Wait wait) {
    String held = stretch.culprit(wait).map(Row::unit).orElse(row.unit());
    return "the "
        + held
        + " unit"
        + (held.equals(row.unit()) ? "" : ": loads and stores do not mix there");
  }

  static String jump(Flight jump) {
    if (!jump.taken()) {
      return "not taken";
    }
    boolean inStack =
        jump.kind() == Demands.Kind.CONDITIONAL_JUMP
            && jump.result() - jump.start() == jump.instruction().opcode().cycles();
    return inStack ? "taken within the stack" : "taken out of the stack";
  }
}
