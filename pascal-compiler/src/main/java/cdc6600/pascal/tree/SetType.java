package cdc6600.pascal.tree;

import org.jspecify.annotations.Nullable;

/**
 * A set: one word, in which bit n (counted from the right) stands for the element n.
 *
 * @param element the base type, or null for the empty set
 */
public record SetType(@Nullable OrdinalType element) implements Type {
  /** The largest element. The sign bit is unused, so that no set looks like minus zero. */
  public static final int LARGEST_ELEMENT = 58;

  @Override
  public int bits() {
    return element == null ? 1 : (int) Math.min(element.high(), LARGEST_ELEMENT) + 1;
  }
}
