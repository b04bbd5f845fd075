package cdc6600.scope.compass;

import cdc6600.emulator.instruction.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where one program's instructions and labels lie. Addresses count from the program's origin, or in
 * an absolute program from RA.
 */
public record CodeMap(String name, List<Placed> instructions, Map<String, Integer> labels) {
  /** An instruction and its line. One from a macro has the line of the call. */
  public record Placed(int address, int parcel, int line) {}

  /** Collects the map during a pass. What lies in a common block is left out. */
  static final class Builder {
    private final Map<String, List<Placed>> bySource = new HashMap<>();
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private final Set<Statement.Place> callers = new HashSet<>();
    private boolean remote;

    /**
     * Notes that the code which was put off to the end follows. A macro's subroutines come there,
     * and serve all its calls, so they are not given the line of the first.
     */
    void beginRemote() {
      remote = true;
    }

    void instruction(Block block, Statement.Place place) {
      Value location = block.location();
      if (isInProgram(location) && !(remote && callers.contains(place))) {
        if (!remote) {
          callers.add(place);
        }
        int parcel = block.bitsUsed() / Instruction.PARCEL_BITS;
        bySource
            .computeIfAbsent(place.source(), source -> new ArrayList<>())
            .add(new Placed((int) location.number(), parcel, place.line()));
      }
    }

    void label(String name, Value location) {
      if (isInProgram(location) && !name.isEmpty() && !name.startsWith(Macros.LOCAL_PREFIX)) {
        labels.put(name, (int) location.number());
      }
    }

    /** Makes the map with the lines of one source, and not of the texts that it includes. */
    CodeMap build(String name, String source) {
      return new CodeMap(name, bySource.getOrDefault(source, List.of()), labels);
    }

    private static boolean isInProgram(Value location) {
      return !location.restsOn(Origin.Kind.COMMON);
    }
  }
}
