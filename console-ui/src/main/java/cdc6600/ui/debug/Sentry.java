package cdc6600.ui.debug;

import cdc6600.ui.observe.Landmark;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reasons for which one processor is to stop. */
final class Sentry {
  /** The reason that needs no words: a step has been taken. */
  static final String ARRIVED = "";

  private final Map<String, List<Integer>> breakpoints = new LinkedHashMap<>();
  private final BitSet marked = new BitSet();
  private final List<Watch> watches = new ArrayList<>();
  private final Supplier<String> blame;
  private @Nullable BooleanSupplier goal;

  /** Takes the words that follow the report of a change, to say what had just run. */
  Sentry(Supplier<String> blame) {
    this.blame = blame;
  }

  void addBreakpoint(Landmark place) {
    breakpoints.put(place.title(), place.positions());
    place.positions().forEach(marked::set);
  }

  void removeBreakpoint(Landmark place) throws BadCommand {
    if (!breakpoints.values().removeIf(place.positions()::equals)) {
      throw new BadCommand("there is no breakpoint at " + place.title());
    }
    place.positions().forEach(marked::clear);
    breakpoints.values().forEach(positions -> positions.forEach(marked::set));
  }

  void addWatch(Watch watch) {
    watches.removeIf(old -> old.name.equals(watch.name));
    watches.add(watch);
  }

  boolean removeWatch(String name) {
    return watches.removeIf(watch -> watch.name.equalsIgnoreCase(name));
  }

  /** Makes the watches accept what the user has deposited. */
  void acceptChanges() {
    watches.forEach(Watch::look);
  }

  /** Sets a test that is made before each instruction, or none. */
  void aimAt(@Nullable BooleanSupplier newGoal) {
    goal = newGoal;
  }

  boolean isIdle() {
    return goal == null && breakpoints.isEmpty() && watches.isEmpty();
  }

  List<String> list() {
    List<String> lines = new ArrayList<>(breakpoints.keySet());
    watches.forEach(watch -> lines.add("watch " + watch.name));
    return lines;
  }

  /** Why the processor must stop before the instruction at a position, if it must. */
  @Nullable String reasonAt(int position) {
    String change = watches.isEmpty() ? null : change();
    if (change != null) {
      return change + blame.get();
    } else if (marked.get(position)) {
      return "Breakpoint";
    }
    return hasArrived() ? ARRIVED : null;
  }

  boolean hasArrived() {
    return goal != null && goal.getAsBoolean();
  }

  private @Nullable String change() {
    watches.removeIf(watch -> !watch.exists());
    List<String> changes = new ArrayList<>(0);
    for (Watch watch : watches) {
      String change = watch.look();
      if (change != null) {
        changes.add(change);
      }
    }
    return changes.isEmpty() ? null : String.join("; ", changes);
  }
}
