package cdc6600.scope.compass;

/** A group of instructions or pseudo-instructions. */
interface Operations {
  /** Assembles the statement if its operation belongs to this group, and tells whether it did. */
  boolean assemble(Statement statement, Operands operands);
}
