package cdc6600.emulator.translator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Words that become one JVM method: their steps in address order, and the places to come in. */
final class Region {
  /** No region has more steps. */
  static final int MOST_STEPS = 1024;

  private final List<Step> steps = new ArrayList<>();
  private final SortedMap<Integer, Integer> entrances = new TreeMap<>();

  /** Lays out words, given by address. There is an entrance at {@code seed}. */
  Region(SortedMap<Integer, List<Step>> words, int seed) {
    SortedMap<Integer, Integer> firstSteps = new TreeMap<>();
    words.forEach(
        (address, word) -> {
          firstSteps.put(address, steps.size());
          // A word that nothing falls into is where some call returns, or some jump lands.
          if (address == seed || steps.isEmpty() || !steps.get(steps.size() - 1).goesOn()) {
            entrances.put(address, steps.size());
          }
          steps.addAll(word);
          Step last = word.get(word.size() - 1);
          if (last.goesOn() && !words.containsKey(address + 1)) {
            steps.add(last.fallOut());
          }
        });
    for (Step step : steps) {
      if (step.hasTarget() && firstSteps.containsKey(step.target())) {
        entrances.put(step.target(), firstSteps.get(step.target()));
      }
    }
  }

  List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** The number of the step at each address where the region can be entered. */
  SortedMap<Integer, Integer> entrances() {
    return Collections.unmodifiableSortedMap(entrances);
  }
}
