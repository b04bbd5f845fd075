package cdc6600.pascal.tree;

/** A pointer. Its target is set afterwards, as the target may be declared later or lead back. */
public final class PointerType implements Type {
  private static final int ADDRESS_BITS = 18;

  private Type target = Primitive.UNKNOWN;

  public Type target() {
    return target;
  }

  public void pointTo(Type target) {
    this.target = target;
  }

  @Override
  public int bits() {
    return ADDRESS_BITS;
  }
}
