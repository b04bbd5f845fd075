package cdc6600.pascal.tree;

import java.util.List;

/** A type whose values are the whole numbers from {@link #low} to {@link #high}. */
public sealed interface OrdinalType extends Type {
  /** The largest integer that multiplication, division and conversion to real can take. */
  long MAXINT = (1L << 48) - 1;

  /** The largest integer that a word holds. */
  long LARGEST = (1L << 59) - 1;

  long low();

  long high();

  /** The type of which this is a subrange, or else this type. */
  default OrdinalType base() {
    return this;
  }

  @Override
  default boolean signed() {
    return low() < 0;
  }

  @Override
  default int bits() {
    int magnitude =
        Long.SIZE - Long.numberOfLeadingZeros(Math.max(Math.abs(low()), Math.abs(high())));
    return Math.max(1, signed() ? magnitude + 1 : magnitude);
  }

  /** The predefined ordinal types. A character's ordinal is its display code. */
  enum Standard implements OrdinalType {
    INTEGER(-LARGEST, LARGEST),
    BOOLEAN(0, 1),
    CHAR(0, 077);

    private final long low;
    private final long high;

    Standard(long low, long high) {
      this.low = low;
      this.high = high;
    }

    @Override
    public long low() {
      return low;
    }

    @Override
    public long high() {
      return high;
    }
  }

  /** A type declared by listing its values. Each declaration is a type of its own. */
  final class Enumeration implements OrdinalType {
    private final List<String> names;

    public Enumeration(List<String> names) {
      this.names = List.copyOf(names);
    }

    public List<String> names() {
      return names;
    }

    @Override
    public long low() {
      return 0;
    }

    @Override
    public long high() {
      return names.size() - 1L;
    }
  }

  /** A range of another type, which is not itself a subrange. */
  record Subrange(OrdinalType base, long low, long high) implements OrdinalType {}
}
