package cdc6600.scope.station.protocol;

/** The equipment that the operator can turn off. In assembly, {@code EQ.name}. */
public final class EquipmentNumber {
  /** The card reader. */
  public static final int CR = 1;

  /** The line printer. */
  public static final int LP = 2;

  /** The tape transports. */
  public static final int MT = 3;

  private EquipmentNumber() {}
}
