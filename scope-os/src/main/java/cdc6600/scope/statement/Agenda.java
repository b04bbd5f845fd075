package cdc6600.scope.statement;

import cdc6600.scope.job.Action;
import cdc6600.scope.job.Outcome;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** The actions that must be done before the next statement, each with what follows from it. */
final class Agenda {
  record Errand(Action action, Consumer<Outcome> sequel) {}

  private final Deque<Errand> errands = new ArrayDeque<>();

  /** Asks the station for an action, and passes its answer to {@code sequel}. */
  <A extends Outcome> void ask(Action action, Class<A> answer, Consumer<A> sequel) {
    errands.add(new Errand(action, outcome -> sequel.accept(answer.cast(outcome))));
  }

  boolean isEmpty() {
    return errands.isEmpty();
  }

  Action current() {
    return errands.element().action();
  }

  Errand finishCurrent() {
    return errands.remove();
  }

  void clear() {
    errands.clear();
  }
}
