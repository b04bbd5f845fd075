package cdc6600.pascal.tree;

/** A declared label. */
public final class Label {
  private final int number;
  private final Routine owner;
  private boolean reachedFromInnerRoutine;

  public Label(int number, Routine owner) {
    this.number = number;
    this.owner = owner;
  }

  public int number() {
    return number;
  }

  /** The routine in whose body it is set. */
  public Routine owner() {
    return owner;
  }

  /** Whether a {@code goto} leaves a routine to come here. */
  public boolean reachedFromInnerRoutine() {
    return reachedFromInnerRoutine;
  }

  /** Notes that a routine jumps to this label. */
  public void noteJumpFrom(Routine jumper) {
    reachedFromInnerRoutine |= jumper != owner;
  }

  @Override
  public String toString() {
    return Integer.toString(number);
  }
}
