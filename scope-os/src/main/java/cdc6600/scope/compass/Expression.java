package cdc6600.scope.compass;

import java.util.List;

/** A sum of terms, as written. An empty one is zero. */
record Expression(List<Term> terms) implements Element {
  /** Elements multiplied and divided from left to right. */
  record Term(boolean negative, List<Factor> factors) {}

  /** An element, and whether it divides what precedes it in its term. */
  record Factor(boolean divides, Element element) {}

  boolean isEmpty() {
    return terms.isEmpty();
  }
}
