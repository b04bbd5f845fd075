package cdc6600.emulator.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventClockTest {
  private final EventClock clock = new EventClock();
  private final List<String> fired = new ArrayList<>();
  private final EventClock.Timer a = clock.timer(() -> fired.add("a" + clock.now()));
  private final EventClock.Timer b = clock.timer(() -> fired.add("b" + clock.now()));
  private final EventClock.Timer c = clock.timer(() -> fired.add("c" + clock.now()));

  @Test
  void firesByTimeAndThenByAge() {
    c.setAt(5);
    b.setAt(9);
    a.setAt(9);
    clock.runUntil(20);
    assertThat(fired).containsExactly("c5", "a9", "b9");
    assertThat(clock.now()).isEqualTo(20);
    assertThat(clock.nextTime()).isEqualTo(EventClock.NEVER);
  }

  @Test
  void theEarliestTimerCanBeMovedOrCancelled() {
    a.setAt(1);
    b.setAt(2);
    c.setAt(3);
    a.setAt(7);
    b.cancel();
    assertThat(clock.nextTime()).isEqualTo(3);
    clock.runUntil(6);
    assertThat(fired).containsExactly("c3");
  }

  @Test
  void timeNeverGoesBack() {
    clock.runUntil(10);
    a.setAt(4);
    clock.runUntil(10);
    assertThat(fired).containsExactly("a10");
  }
}
