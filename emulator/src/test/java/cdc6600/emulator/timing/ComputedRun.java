package cdc6600.emulator.timing;

import cdc6600.emulator.timing.Demands.Kind;
import java.util.ArrayList;
import java.util.List;

/** Takes a run through the real scoreboard and banks. */
final class ComputedRun {
  final Scoreboard scoreboard = new Scoreboard();
  final List<Executed.Cycles> cycles = new ArrayList<>();
  private final Banks banks = new Banks();

  /** With {@code forgetful}, only a snapshot passes from each instruction to the next. */
  ComputedRun(List<Executed> run, long firstCycle, boolean forgetful) {
    int word = run.get(0).word();
    scoreboard.restart(firstCycle, word);
    for (Executed executed : run) {
      if (executed.word() != word) {
        scoreboard.fallInto(executed.word());
      }
      if (forgetful) {
        scoreboard.restore(scoreboard.snapshot(), scoreboard.nextIssue());
      }
      issue(executed);
      cycles.add(
          new Executed.Cycles(
              scoreboard.issueCycle(), scoreboard.startCycle(), scoreboard.resultCycle()));
      word = executed.taken() ? executed.operand() : executed.word();
    }
  }

  private void issue(Executed executed) {
    Demands demands = Demands.of(executed.instruction());
    if (executed.taken()) {
      scoreboard.jump(demands, executed.word(), executed.operand());
      return;
    }
    scoreboard.issue(demands);
    if (demands.kind() == Kind.LOAD || demands.kind() == Kind.STORE) {
      scoreboard.delay(demands, banks.book(executed.operand(), scoreboard.addressCycle()));
    }
  }
}
