package cdc6600.pascal.ir;

/** A variable of one word at a fixed place, whose value a register can therefore stand in for. */
public final class Cell extends Region {
  private final Displacement home;
  private final boolean changedByCalls;
  private boolean observed;

  Cell(String name, Displacement home, boolean exposed, boolean changedByCalls) {
    super(name, exposed);
    this.home = home;
    this.changedByCalls = changedByCalls;
    this.observed = exposed || changedByCalls;
  }

  /** Makes a word of the frame that only the routine's own code uses. */
  public static Cell inFrame(int offset) {
    return new Cell("", Displacement.inFrame(offset), false, false);
  }

  /** Spilled values take turns in one word, each with a cell of its own. */
  @Override
  public boolean overlaps(Region other) {
    return super.overlaps(other) || (other instanceof Cell cell && home.equals(cell.home));
  }

  /** Its place: among the globals, or in the routine's own frame. */
  public Displacement home() {
    return home;
  }

  public boolean isGlobal() {
    return home.symbol() == Symbol.Origin.GLOBALS;
  }

  /** Whether the node may change the cell other than by assigning to it by name. */
  public boolean isDisturbedBy(Node node) {
    return switch (node.op()) {
      case STORE -> overlaps(node.region());
      case CALL -> changedByCalls && !node.callSite().library();
      case CALL_FORTRAN -> changedByCalls;
      default -> false;
    };
  }

  /** Whether anything but the routine's own fetches looks at it: another routine, or the dump. */
  public boolean isObserved() {
    return observed;
  }

  /** Notes that the word in memory must be kept up to date. */
  public void observe() {
    observed = true;
  }
}
