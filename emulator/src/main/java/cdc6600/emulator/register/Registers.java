package cdc6600.emulator.register;

/** The operating registers, and the others that an exchange jump swaps. */
public final class Registers {
  public static final int COUNT = 8;

  public final long[] x = new long[COUNT];
  public final int[] a = new int[COUNT];

  /** Write through {@link #setB}, which keeps B0 zero. */
  public final int[] b = new int[COUNT];

  /** The program address, relative to RA. */
  public int p;

  /** The reference address: where the program's address 0 lies in central memory. */
  public int ra;

  /** The field length: the first address that the program may not use. */
  public int fl;

  /** The exit mode, with the {@link ExitCondition} codes in bits 14-12. */
  public int em;

  /** The fields of words 4 to 6 of the package. They belong to options, and are only carried. */
  final long[] optionFields = new long[3];

  public void setB(int i, int value) {
    b[i] = value;
    b[0] = 0;
  }
}
