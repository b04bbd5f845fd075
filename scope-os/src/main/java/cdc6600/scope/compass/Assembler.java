package cdc6600.scope.compass;

import java.util.Map;

/** Assembles COMPASS source for either processor. */
public final class Assembler {
  /**
   * Makes an assembler.
   *
   * @param texts what XTEXT can include
   * @param predefined symbols that every program may use without defining them
   */
  public Assembler(TextLibrary texts, Map<String, Long> predefined) {}

  public Assembly assemble(Source source) {
    throw new UnsupportedOperationException();
  }
}
