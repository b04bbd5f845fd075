package cdc6600.ui.queue;

import cdc6600.ui.host.HostException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The value of each {@link Limit} on one server. */
public final class Limits {
  private final Map<Limit, Integer> chosen = new EnumMap<>(Limit.class);

  /** The usual limits, but for those given by name. */
  public Limits(Map<String, Integer> changes) {
    changes.forEach((name, value) -> set(named(name), value));
  }

  public int get(Limit limit) {
    return chosen.getOrDefault(limit, limit.usual());
  }

  private void set(Limit limit, int value) {
    if (value < 1 || value > limit.most()) {
      throw new HostException("--limit " + limit + " must be from 1 to " + limit.most());
    }
    chosen.put(limit, value);
  }

  private static Limit named(String name) {
    for (Limit limit : Limit.values()) {
      if (limit.toString().equalsIgnoreCase(name)) {
        return limit;
      }
    }
    throw new HostException("--limit " + name + " is not one of " + List.of(Limit.values()));
  }
}
